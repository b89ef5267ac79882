import { isObject, type Indexed } from "../../runtime/values.js";

/** Decides a pair for Jest's `equals`, or leaves it alone with `undefined`. */
export type Tester = (a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** All that counts of these built-ins. */
const ESSENCE: Readonly<Record<string, (a: never, b: never) => boolean>> = {
  Boolean: haveSameValue,
  Number: haveSameValue,
  String: haveSameValue,
  Date: (a: Date, b: Date) => Number(a) === Number(b),
  RegExp: (a: RegExp, b: RegExp) => a.source === b.source && a.flags === b.flags,
  URL: (a: URL, b: URL) => a.href === b.href,
};

/**
 * Jest's matchers are written against its equality, which is laxer than ours: it ignores classes and
 * `undefined` fields, and compares errors by their message.
 */
export function equals(a: unknown, b: unknown, testers: Tester[] = [], isStrict = false): boolean {
  const compare = (a: unknown, b: unknown, path: readonly (readonly object[])[]): boolean => {
    const decided = decideEarly(a, b, testers);
    if (decided !== undefined) return decided;
    const [left, right] = [a, b] as [Indexed, Indexed];
    const met = path.find((pair) => pair[0] === a || pair[1] === b);
    if (met) return met[0] === a && met[1] === b;
    if (isStrict && Array.isArray(a) && left.length !== right.length) return false;
    const [leftKeys, rightKeys] = [new Set(keysOf(left)), new Set(keysOf(right))];
    return [...new Set([...leftKeys, ...rightKeys])].every((key) => {
      const isInBoth = leftKeys.has(key) && rightKeys.has(key);
      if (!isInBoth && (isStrict || !mayBeAbsent((leftKeys.has(key) ? left : right)[key]))) {
        return false;
      }
      return compare(left[key], right[key], [...path, [left, right]]);
    });
  };
  return compare(a, b, []);
}

/** `undefined` for two objects of one kind, whose fields decide. */
function decideEarly(a: unknown, b: unknown, testers: Tester[]): boolean | undefined {
  if (isAsymmetric(a) && !isAsymmetric(b)) return Boolean(a.asymmetricMatch(b));
  if (isAsymmetric(b) && !isAsymmetric(a)) return Boolean(b.asymmetricMatch(a));
  for (const tester of testers) {
    const decided = tester.call({ equals }, a, b, testers);
    if (decided !== undefined) return decided;
  }
  if (a instanceof Error && b instanceof Error) return a.message === b.message;
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || tagOf(a) !== tagOf(b)) return false;
  if (Object.hasOwn(ESSENCE, tagOf(a))) return ESSENCE[tagOf(a)]?.(a as never, b as never);
  return isNode(a) && isNode(b) ? a.isEqualNode(b) : undefined;
}

export function keysOf(value: object): PropertyKey[] {
  const isEnumerable = (key: PropertyKey): boolean =>
    Object.prototype.propertyIsEnumerable.call(value, key);
  return Reflect.ownKeys(value).filter(isEnumerable);
}

function mayBeAbsent(value: unknown): boolean {
  return value === undefined || isAsymmetric(value);
}

function isAsymmetric(value: unknown): value is { asymmetricMatch(other: unknown): unknown } {
  return typeof (value as Indexed | undefined)?.asymmetricMatch === "function";
}

function isNode(value: object): value is { isEqualNode(other: unknown): boolean } {
  const { nodeType, isEqualNode } = value as Indexed;
  return typeof nodeType === "number" && typeof isEqualNode === "function";
}

function haveSameValue(a: object, b: object): boolean {
  return Object.is(a.valueOf(), b.valueOf());
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
