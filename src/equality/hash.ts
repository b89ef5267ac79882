import { isObject, type Indexed } from "../runtime/values.js";
import { anatomyOf, listMembers } from "./anatomy.js";
import type { TypedArray } from "./binary.js";
import { refuseEndless } from "./endless.js";
import { hashBytes, hashNumber, hashText, mix } from "./hash-functions.js";
import { HashedViews } from "./hidden/hashed-views.js";
import type { Rules } from "./rules.js";

/** An object inside another, and the hash of the place it has there. */
interface Child {
  readonly place: number;
  readonly value: object;
}

/** An object on its way to a hash. Parts are summed, so that their order plays no part. */
class Node {
  sum: number = 0;
  readonly unvisited: Child[] = [];
  /** The children that lead to a cycle or come from getters. Only their first levels are hashed. */
  endless: Child[] | undefined = undefined;
  levelsPerStep: number = 1;
  /** The node's hash for each number of levels, if it has endless children. */
  unrolled: number[] | undefined = undefined;

  constructor(readonly startedAt: number) {}

  add(place: number, hash: number): void {
    this.sum = (this.sum + mix(place, hash)) | 0;
  }
}

const ENDLESS_LEVELS = 9;
const LEVELS_PER_GETTER = 3;
// A cheaper hash is worked out again rather than kept, which saves most of the memory.
const COSTLY = 64;
const ANY_PLACE = 0x51ed270b;
const LONG_TEXT = 256;

/**
 * Structural hashes: values that are equal under the rules hash alike.
 * Unequal values may too, so a hash only proposes partners, and the comparer confirms them.
 */
export class Hasher {
  /** A finished hash, or a node that is still open or has no end. */
  readonly #known = new Map<object, number | Node>();
  readonly #identities = new Map<unknown, number>();
  #lastLongText = { text: "", hash: 0 };
  #work = 0;
  /** The objects that were met below the first levels, and not yet entered. */
  #waiting = 0;
  readonly views: HashedViews = new HashedViews();

  constructor(private readonly rules: Rules) {}

  /** Throws where there is no hash to be had, as for a value that cannot be read. */
  hash(value: unknown): number {
    if (!isObject(value)) return this.#hashPrimitive(value);
    try {
      return this.#unroll(value, ENDLESS_LEVELS);
    } catch (error) {
      // The nodes that are still open would pass for parts of a cycle.
      this.forget();
      throw error;
    }
  }

  forget(): void {
    this.#known.clear();
  }

  #unroll(value: object, levels: number): number {
    const node = this.#known.get(value) ?? this.#explore(value);
    if (typeof node === "number") return node;
    if (levels <= 0) return 0;
    const below = levels - node.levelsPerStep;
    const addChild = (sum: number, child: Child): number =>
      (sum + mix(child.place, this.#unroll(child.value, below))) | 0;
    return ((node.unrolled ??= [])[levels] ??= (node.endless ?? []).reduce(addChild, node.sum));
  }

  /** Depth first, on a stack of its own, so that depth is no limit. */
  #explore(root: object): number | Node {
    const ancestors: { node: Node; child: Child }[] = [];
    let node = this.#open(root, 0);
    for (;;) {
      const child = node.unvisited.pop();
      if (child) {
        const known = this.#known.get(child.value);
        if (known !== undefined) adopt(node, child, known);
        else node = this.#open(child.value, ancestors.push({ node, child }));
        continue;
      }
      const parent = ancestors.pop();
      const result = this.#close(parent?.child.value ?? root, node);
      if (!parent) return result;
      adopt((node = parent.node), parent.child, result);
    }
  }

  #open(value: object, depth: number): Node {
    let anatomy = anatomyOf(value, this.rules);
    refuseEndless(value, anatomy, depth, this.#waiting);
    const seen = anatomy.hidden && this.views.read(value, anatomy.hidden, this.rules);
    // A view may have filled a visible cache.
    if (seen) anatomy = anatomyOf(value, this.rules);
    const { kind, essence, keys, items, members } = anatomy;
    const node = new Node(this.#work);
    node.add(
      hashText(kind),
      kind === "opaque" ? this.#identify(value) : this.#hashPrimitive(essence),
    );
    for (const [key, part] of seen ?? []) this.#add(node, this.#hashPrimitive(key), part);
    // Views may make new objects at each step, so only their first levels are hashed.
    if (node.unvisited.length > 0) {
      node.endless = node.unvisited.splice(0);
      node.levelsPerStep = LEVELS_PER_GETTER;
    }
    for (const key of keys) {
      const part = (value as Indexed)[key];
      if (part !== undefined) this.#add(node, this.#hashPrimitive(key), part);
    }
    if (members) for (const member of listMembers(members)) this.#add(node, ANY_PLACE, member);
    // Equal floats need not have equal bits: NaN has many patterns.
    if (kind === "binary" && !this.rules.tolerance && !String(essence).startsWith("Float")) {
      node.add(ANY_PLACE, hashBytes(items as TypedArray));
      this.#work += (items as TypedArray).length;
    } else if (items) {
      for (let at = 0; at < items.length; at++) this.#add(node, at, items[at]);
    }
    this.#waiting = depth < ENDLESS_LEVELS ? 0 : this.#waiting + node.unvisited.length - 1;
    this.#known.set(value, node);
    return node;
  }

  #add(node: Node, place: number, value: unknown): void {
    this.#work += typeof value === "string" ? 1 + (value.length >> 5) : 1;
    if (isObject(value)) node.unvisited.push({ place, value });
    else node.add(place, this.#hashPrimitive(value));
  }

  #close(value: object, node: Node): number | Node {
    if (node.endless?.length) return node;
    if (this.#work - node.startedAt > COSTLY) this.#known.set(value, node.sum);
    else this.#known.delete(value);
    return node.sum;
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

function adopt(parent: Node, child: Child, result: number | Node): void {
  if (typeof result === "number") parent.add(child.place, result);
  else (parent.endless ??= []).push(child);
}
