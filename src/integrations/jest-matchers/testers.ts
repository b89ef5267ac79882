import { isDate, isError, isMap, isSet } from "../../equality/kinds.js";
import { isObject, type Indexed } from "../../runtime/values.js";
import { equals, keysOf, type Tester } from "./equals.js";

/** Compares iterables other than arrays by their members, and Sets and Maps in any order. */
export const iterableEquality: Tester = withoutCircling((a, b, testers) => {
  if (!isOtherIterable(a) || !isOtherIterable(b)) return undefined;
  if (!isSameClass(a, b)) return false;
  const [left, right] = [[...a], [...b]];
  const all = testers.includes(iterableEquality) ? testers : [...testers, iterableEquality];
  if (left.length !== right.length) return false;
  if (!isSet(a) && !isMap(a)) {
    return equals(left, right, all) && equals(Object.entries(a), Object.entries(b));
  }
  const isIn =
    (others: unknown[]) =>
    (member: unknown): boolean =>
      others.some((other) => equals(member, other, all));
  return left.every(isIn(right)) && right.every(isIn(left));
});

/** Passes where the first value has every field of the second, as in `toMatchObject`. */
export const subsetEquality: Tester = withoutCircling((value, subset, testers) => {
  if (!isRecord(subset)) return undefined;
  const all = testers.includes(subsetEquality) ? testers : [...testers, subsetEquality];
  return keysOf(subset).every(
    (key) => isObject(value) && key in value && equals((value as Indexed)[key], subset[key], all),
  );
});

/** A pair that is met again within itself has shown no difference so far. */
function withoutCircling(tester: Tester): Tester {
  const open: (readonly unknown[])[] = [];
  return (a, b, testers = []) => {
    if (open.some((pair) => pair[0] === a && pair[1] === b)) return true;
    open.push([a, b]);
    try {
      return tester(a, b, testers);
    } finally {
      open.pop();
    }
  };
}

function isOtherIterable(value: unknown): value is Iterable<unknown> & object {
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  return Symbol.iterator in value;
}

/** By name, since the built-ins of another realm count as the same. */
function isSameClass(a: object, b: object): boolean {
  const [left, right] = [a, b] as { constructor?: { name: string } }[];
  return left?.constructor?.name === right?.constructor?.name;
}

function isRecord(value: unknown): value is Indexed {
  return isObject(value) && ![Array.isArray, isDate, isError, isMap, isSet].some((is) => is(value));
}
