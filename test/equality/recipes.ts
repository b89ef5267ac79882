import fc from "fast-check";
import { bare, range } from "./cases/fixtures.js";

// A recipe is a leaf, `{ leaf }`, or a container, `{ kind, parts }`. Building one twice gives a
// deep copy without trusting any copying code.

class Point {
  constructor(fields) {
    Object.assign(this, { id: 0 }, fields);
  }
}
class Sealed {
  #parts;
  constructor(parts) {
    this.#parts = parts;
  }
  get parts() {
    return [...this.#parts];
  }
}

const KEYS = ["a", "b", "c d", Symbol("key")];
const fields = (parts, order, keys = KEYS) =>
  Object.fromEntries(order(parts.map((part, at) => [keys[at], part])));

/** `order` rearranges what has no order of its own. */
const CONTAINERS = {
  list: (parts) => parts,
  json: (parts, order) => fields(parts, order, ["a", "b", "c", "d"]),
  record: (parts, order) => fields(parts, order),
  dictionary: (parts, order) => bare(fields(parts, order)),
  instance: (parts, order) => new Point(fields(parts, order)),
  sparse: (parts) => new Array(1).concat(parts),
  set: (parts, order) => new Set(order(parts.map((part) => [part]))),
  mapValues: (parts, order) => new Map(order([...parts.entries()])),
  mapKeys: (parts, order) => new Map(order(parts.map((part) => [{ part }, 0]))),
  error: (parts) => new AggregateError(parts.slice(1), "x", { cause: parts[0] }),
  sealed: (parts) => new Sealed(parts),
};

// Few leaves, so that twins and near misses are common. Each is made anew for each build.
const made = (...makers) => fc.constantFrom(...makers).map((leaf) => ({ leaf }));
const constants = (...values) => made(...values.map((value) => () => value));
const jsonLeaves = constants(
  null,
  true,
  false,
  0,
  1,
  2,
  1.5,
  "",
  "a",
  "1",
  "\u00e9",
  "e\u0301",
  "a\nb",
  "a\r\nb",
);
const leaves = fc.oneof(
  jsonLeaves,
  constants(undefined, -0, NaN, Infinity, 1n, KEYS[3], Math.max),
  made(
    () => new Date(1),
    () => new Date(2),
    () => /a/,
    () => /a/g,
    () => Object(1),
    () => Object("a"),
    () => Uint8Array.of(1),
    () => Uint8Array.of(1, 2),
    () => Int8Array.of(1),
    () => Buffer.of(1),
    () => new ArrayBuffer(1),
  ),
);

const recipesOf = (leaf, kinds) =>
  fc.letrec((tie) => ({
    recipe: fc.oneof({ maxDepth: 4, depthSize: "medium" }, leaf, {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constantFrom(...kinds),
        parts: fc.array(tie("recipe"), { minLength: 1, maxLength: 4 }),
      }),
    }),
  })).recipe;

export const recipes = recipesOf(leaves, Object.keys(CONTAINERS));
export const jsonRecipes = recipesOf(jsonLeaves, ["list", "json"]);
/** Node sees no hidden state, and its older versions no cause. */
export const commonRecipes = recipesOf(
  leaves,
  Object.keys(CONTAINERS).filter((kind) => kind !== "sealed" && kind !== "error"),
);

export function build(recipe, { reversed = false } = {}) {
  if (recipe.leaf) return recipe.leaf();
  const parts = recipe.parts.map((part) => build(part, { reversed }));
  return CONTAINERS[recipe.kind](parts, (list) => (reversed ? list.reverse() : list));
}

export function changeOneLeaf(recipe, pick, replacement = { leaf: () => "changed" }) {
  if (recipe.leaf) return replacement;
  const { length } = recipe.parts;
  const changed = changeOneLeaf(
    recipe.parts[pick % length],
    Math.floor(pick / length),
    replacement,
  );
  return { ...recipe, parts: recipe.parts.with(pick % length, changed) };
}

/** Two recipes that are the same, nearly the same, rearranged, or unrelated. */
export const related = (arbitrary) =>
  fc.tuple(arbitrary, arbitrary, arbitrary, fc.nat(), fc.nat(4)).map(
    ([first, second, third, pick, how]) =>
      [
        [first, first],
        [first, second],
        [changeOneLeaf(first, pick, second), changeOneLeaf(first, pick, third)],
        [first, { ...first, parts: first.parts?.toReversed() }],
        [first, { ...first, kind: second.kind ?? "list" }],
      ][how],
  );

/** Colours nodes by what can be told apart in so many steps, which settles after one for each node. */
function colours(plans) {
  return plans.reduce(
    (before) => {
      const looks = plans.map(({ isSet, label, edges }) => {
        const targets = edges.map((edge) => before[edge]);
        return JSON.stringify([isSet, label, isSet ? targets.sort() : targets]);
      });
      return looks.map((look) => looks.indexOf(look));
    },
    range(plans.length, () => 0),
  );
}

function buildGraph(plans) {
  const nodes = plans.map(({ isSet, label }) => (isSet ? new Set([label]) : [label]));
  plans.forEach(({ isSet, edges }, at) => {
    for (const edge of edges) nodes[at][isSet ? "add" : "push"]({ to: nodes[edge] });
  });
  return nodes;
}

const NODES = 5;
const plan = fc.record({
  isSet: fc.boolean(),
  label: fc.constantFrom(0, 0, 0, 0, 1),
  edges: fc.array(fc.nat(NODES - 1), { minLength: 1, maxLength: 2 }),
});

/** Two nodes from two copies of one graph, and whether any walk tells them apart. */
export const graphs = fc
  .tuple(
    fc.array(plan, { minLength: NODES, maxLength: NODES }),
    fc.nat(NODES - 1),
    fc.nat(NODES - 1),
  )
  .map(([plans, first, second]) => {
    const colour = colours(plans);
    return {
      left: buildGraph(plans)[first],
      right: buildGraph(plans)[second],
      areAlike: colour[first] === colour[second],
    };
  });
