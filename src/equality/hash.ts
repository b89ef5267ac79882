import { isObject, type Indexed } from "../runtime/values.js";
import { anatomyOf, listMembers } from "./anatomy.js";
import { refuseEndless } from "./getters.js";
import type { Rules } from "./rules.js";

/** An object on its way to a hash. */
interface Node {
  /** The hash of all that is not in `children`; once the node is finite, of everything. */
  sum: number;
  readonly children: object[];
  /** For each child, the hash of the place it has. */
  readonly places: number[];
  next: number;
  /** An `endless` node leads to a cycle or to getters, so only its first levels can be hashed. */
  state: "open" | "finite" | "endless";
  readonly readsGetters: boolean;
  unrolled?: number[];
}

const ENDLESS_LEVELS = 9;
// Getters may make new objects at each step, so they use the levels up faster.
const LEVELS_PER_GETTER = 3;
const ANY_PLACE = 0x51ed270b;
const LONG_TEXT = 256;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/**
 * Structural hashes: values that are equal under the rules hash alike.
 * Unequal values may too, so a hash only proposes partners, and the comparer confirms them.
 */
export class Hasher {
  readonly #nodes = new Map<object, Node>();
  readonly #identities = new Map<unknown, number>();
  #lastLongText = { text: "", hash: 0 };

  constructor(private readonly rules: Rules) {}

  /** A hash for each value, or `undefined` if part of one cannot be read. */
  hashAll(values: ArrayLike<unknown>): number[] | undefined {
    try {
      return Array.from(values, (value) => this.#hash(value, ENDLESS_LEVELS));
    } catch {
      // The comparer meets the same obstacle, and reports it if it matters.
      this.#nodes.clear();
      return undefined;
    }
  }

  #hash(value: unknown, levels: number): number {
    if (!isObject(value)) return this.#hashPrimitive(value);
    const node = this.#nodes.get(value) ?? this.#explore(value);
    if (node.state === "finite") return node.sum;
    if (levels <= 0) return 0;
    const below = levels - (node.readsGetters ? LEVELS_PER_GETTER : 1);
    return ((node.unrolled ??= [])[levels] ??= sumOf(node, (child) => this.#hash(child, below)));
  }

  /** Depth first, on a stack of its own, so that depth is no limit. */
  #explore(root: object): Node {
    const first = this.#open(root, 0);
    const stack = [first];
    for (let node = stack.at(-1); node; node = stack.at(-1)) {
      const child = node.readsGetters ? undefined : node.children[node.next++];
      if (child === undefined) this.#close(stack.pop() as Node);
      else if (!this.#nodes.has(child)) stack.push(this.#open(child, stack.length));
    }
    return first;
  }

  #open(value: object, depth: number): Node {
    const anatomy = anatomyOf(value, this.rules);
    refuseEndless(value, anatomy, depth);
    const { kind, essence, fields, items, members, readsGetters } = anatomy;
    const sum = mix(hashText(kind), this.#hashPrimitive(essence));
    const node: Node = { sum, children: [], places: [], next: 0, state: "open", readsGetters };
    if (kind === "opaque") node.sum = this.#identify(value);
    for (const key of fields) this.#add(node, this.#hashPrimitive(key), (value as Indexed)[key]);
    if (items) for (let at = 0; at < items.length; at++) this.#add(node, at, items[at]);
    if (members) for (const member of listMembers(members)) this.#add(node, ANY_PLACE, member);
    this.#nodes.set(value, node);
    return node;
  }

  #add(node: Node, place: number, value: unknown): void {
    if (isObject(value)) {
      node.children.push(value);
      node.places.push(place);
    } else {
      node.sum = (node.sum + mix(place, this.#hashPrimitive(value))) | 0;
    }
  }

  #close(node: Node): void {
    const nodeOf = (child: object): Node => this.#nodes.get(child) as Node;
    if (node.readsGetters || node.children.some((child) => nodeOf(child).state !== "finite")) {
      node.state = "endless";
    } else {
      node.sum = sumOf(node, (child) => nodeOf(child).sum);
      node.state = "finite";
    }
  }

  #hashPrimitive(value: unknown): number {
    switch (typeof value) {
      case "string":
        return value.length < LONG_TEXT ? hashText(value) : this.#hashLongText(value);
      case "number":
        return this.rules.tolerance ? 0 : hashNumber(value);
      case "bigint":
        return hashText(value.toString(16));
      case "boolean":
        return value ? 0x2f0b4c47 : 0x1c69b3f7;
      case "undefined":
        return 0x3d4d51cb;
      default:
        return this.#identify(value);
    }
  }

  /** Many members often share one long string. */
  #hashLongText(text: string): number {
    if (text !== this.#lastLongText.text) this.#lastLongText = { text, hash: hashText(text) };
    return this.#lastLongText.hash;
  }

  #identify(value: unknown): number {
    let identity = this.#identities.get(value);
    if (identity === undefined) {
      this.#identities.set(value, (identity = mix(this.#identities.size, ANY_PLACE)));
    }
    return identity;
  }
}

/** A sum, so that the order of keys and of members plays no part. */
function sumOf({ sum, children, places }: Node, hashOf: (child: object) => number): number {
  return children.reduce(
    (total, child, at) => (total + mix(places[at] ?? 0, hashOf(child))) | 0,
    sum,
  );
}

function hashNumber(value: number): number {
  if (Number.isNaN(value)) return 0x7ff80000;
  float[0] = value;
  return mix(floatWords[0] ?? 0, floatWords[1] ?? 0);
}

function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

function mix(first: number, second: number): number {
  let hash = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) + second + 0x6d2b79f5;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
