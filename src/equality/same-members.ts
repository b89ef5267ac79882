import { canHaveProperties } from "../runtime/values.js";
import { isTypedArray } from "./binary.js";
import { UNPAIRED } from "./pairing.js";
import { projectRules, type Rules } from "./rules.js";

/** Up to here, one native scan for each value beats one pass with a table. */
const MAX_SCANS = 16;
/** Engines limit the size of a Map. */
const MAX_TABLE = 5_000_000;

/** Whether a value equals only itself, so that a Set or a Map can be asked for it. */
export function isFoundAsItIs(value: unknown, rules: Rules = projectRules()): boolean {
  if (rules.using || rules.standIns || canHaveProperties(value)) return false;
  // A Set finds -0 under 0, where `equal` does not.
  return typeof value !== "number" || (!rules.tolerance && !Object.is(value, -0));
}

/** As `indexOf`, but by `Object.is`, and a hole is `undefined`. */
export function indexOfSame(
  members: ArrayLike<unknown>,
  wanted: unknown,
  from: number = 0,
): number {
  // Their own methods may be overridden, as a Buffer's is.
  const { indexOf } = (isTypedArray(members) ? Uint8Array.prototype : Array.prototype) as {
    indexOf: (this: unknown, wanted: unknown, from: number) => number;
  };
  const isNative = wanted !== undefined && !Number.isNaN(wanted);
  for (let at = from; at < members.length; at++) {
    if (isNative && (at = indexOf.call(members, wanted, at)) < 0) break;
    if (Object.is(members[at], wanted)) return at;
  }
  return UNPAIRED;
}

/**
 * Where each wanted value is among the members; `undefined` unless all are found as they are.
 * With `oneToOne`, a repeated value gets the next such member.
 */
export function placesOfSame(
  members: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  rules: Rules,
  oneToOne: boolean,
): number[] | undefined {
  if (wanted.length > MAX_TABLE) return undefined;
  for (let at = 0; at < wanted.length; at++) {
    if (!isFoundAsItIs(wanted[at], rules)) return undefined;
  }
  return (wanted.length > MAX_SCANS ? byTable : byScans)(members, wanted, oneToOne);
}

function byScans(
  members: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  oneToOne: boolean,
): number[] {
  const places: number[] = [];
  for (let index = 0; index < wanted.length; index++) {
    let at = indexOfSame(members, wanted[index]);
    while (oneToOne && at !== UNPAIRED && places.includes(at)) {
      at = indexOfSame(members, wanted[index], at + 1);
    }
    places.push(at);
  }
  return places;
}

function byTable(
  members: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  oneToOne: boolean,
): number[] {
  // For each value, the positions that still wait for it, as a linked list.
  const first = new Map<unknown, number>();
  const next = new Int32Array(wanted.length);
  for (let index = wanted.length - 1; index >= 0; index--) {
    next[index] = first.get(wanted[index]) ?? UNPAIRED;
    first.set(wanted[index], index);
  }
  const places = new Array<number>(wanted.length).fill(UNPAIRED);
  for (let at = 0, waiting = wanted.length; at < members.length && waiting > 0; at++) {
    const member = members[at];
    let index = first.get(member) ?? UNPAIRED;
    if (index === UNPAIRED || Object.is(member, -0)) continue;
    do {
      places[index] = at;
      waiting--;
      index = next[index] as number;
    } while (!oneToOne && index !== UNPAIRED);
    first.set(member, index);
  }
  return places;
}
