import { anatomyOf } from "../../equality/anatomy.js";
import { Comparer } from "../../equality/comparer.js";
import { kindOf } from "../../equality/kinds.js";
import { STRICT } from "../../equality/rules.js";
import { areOfOneClass } from "../../equality/shapes.js";
import { isObject, prototypeOf } from "../../runtime/values.js";
import { className } from "../printing/names.js";
import { ownText } from "../printing/own-text.js";

/** Latin, Greek and Cyrillic share the shapes of many letters. */
const GREEK_OR_CYRILLIC = /[\u0370-\u052f]/;
const LATIN = /[a-z]/i;

/** Whether a reader could take one printed text for the other. */
export function looksAlike(first: string, second: string): boolean {
  const [left, right] = [first.normalize("NFKC"), second.normalize("NFKC")];
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++) {
    const both = left.charAt(at) + right.charAt(at);
    if (left[at] !== right[at] && !(LATIN.test(both) && GREEK_OR_CYRILLIC.test(both))) return false;
  }
  return true;
}

/** Why two values differ, where printing them does not show it. Throws if one cannot be read. */
export function hiddenReason(actual: unknown, expected: unknown): string | undefined {
  const type = typeof actual === typeof expected && typeof actual;
  if (type === "symbol" || type === "function") return `a ${type} equals only itself`;
  if (!isObject(actual) || !isObject(expected)) return undefined;
  const [left, right] = [anatomyOf(actual, STRICT), anatomyOf(expected, STRICT)];
  if (!areOfOneClass(actual, expected, left)) return otherClass(actual, expected);
  if (kindOf(actual) !== kindOf(expected)) {
    const name = className(actual);
    return name === "Object" ? undefined : `one is no real ${name}, and only has its prototype`;
  }
  if (left.kind === "box") return hiddenReason(left.essence, right.essence);
  const isSealed = left.kind === "opaque" || right.kind === "opaque";
  if (
    ownText(actual) !== ownText(expected) ||
    (!isSealed && !(left.hidden && left.keys.length === 0))
  ) {
    return undefined;
  }
  if (kindOf(actual) === "opaque") {
    return "its content cannot be read at once, so it equals only itself; compare it with the option using";
  }
  return "no steady view shows all that it hides, so it equals only itself; defineType says what counts";
}

function otherClass(actual: object, expected: object): string | undefined {
  const [found, wanted] = [className(actual), className(expected)];
  if (found === wanted) return `these are two classes or prototypes, both called ${found}`;
  if (!new Comparer({ ...STRICT, ignoreClass: true }).compare(actual, expected)) return undefined;
  const isBare = prototypeOf(actual) === null || prototypeOf(expected) === null;
  const what = isBare ? "one has a null prototype" : `another class: ${found}, not ${wanted}`;
  return `the same fields, but ${what} (see the option ignoreClass)`;
}
