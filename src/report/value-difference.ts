import { anatomyOf } from "../equality/anatomy.js";
import { identicalPrefixLength, type TypedArray } from "../equality/binary.js";
import { isSameClass } from "../equality/classes.js";
import { Comparer } from "../equality/comparer.js";
import { kindOf } from "../equality/kinds.js";
import { STRICT } from "../equality/rules.js";
import { attempt, canHaveProperties, isObject, prototypeOf } from "../runtime/values.js";
import { note, type Fact } from "./facts.js";
import { className, print } from "./print.js";
import { textDifference } from "./text-difference.js";
import { count } from "./words.js";

const ELEMENTS_BEFORE = 4;
const ELEMENTS_SHOWN = 12;

/** Two values that differ as wholes, side by side, with the reason if they look alike. */
export function valueDifference(actual: unknown, expected: unknown): Fact[] {
  if (typeof actual === "string" && typeof expected === "string" && actual !== expected) {
    return textDifference(actual, expected);
  }
  const [found, wanted] = [print(actual), print(expected)];
  const reason = attempt(() => explainLookAlike(actual, expected));
  return [
    { label: "expected", value: expected, text: wanted },
    { label: "but was", value: actual, text: found === wanted ? `${found} (another one)` : found },
    ...(reason.threw ? [] : reason.value),
  ];
}

/** The first difference in two arrays of one element type, with the elements around it. */
export function binaryDifference(
  actual: TypedArray,
  expected: TypedArray,
  comparer: Comparer,
): Fact[] {
  const shared = Math.min(actual.length, expected.length);
  let offset = comparer.rules.using ? 0 : identicalPrefixLength(actual, expected);
  while (offset < shared && comparer.compare(actual[offset], expected[offset])) offset++;
  if (offset === shared && actual.length === expected.length) return [];
  const areBytes = actual.byteLength === actual.length && expected.byteLength === expected.length;
  const start = Math.max(0, offset - ELEMENTS_BEFORE);
  const window = (elements: TypedArray): string => {
    const end = Math.min(elements.length, start + ELEMENTS_SHOWN);
    const shown = Array.from({ length: end - start }, (_, at) => {
      const element = elements[start + at];
      const text = areBytes
        ? (Number(element) & 0xff).toString(16).padStart(2, "0")
        : print(element);
      return start + at === offset ? `[${text}]` : text;
    });
    const size = count(elements.length, areBytes ? "byte" : "element");
    return [start > 0 && "…", ...shown, end < elements.length && "…", `(${size})`]
      .filter(Boolean)
      .join(" ");
  };
  const sides = [
    { label: "expected", text: window(expected) },
    { label: "but was", text: window(actual) },
  ];
  return [
    { label: `differs at offset ${offset}${areBytes ? ", in hexadecimal" : ""}`, facts: sides },
  ];
}

function explainLookAlike(actual: unknown, expected: unknown): Fact[] {
  if (typeof actual !== typeof expected) return [];
  if (typeof actual === "symbol") return [note("a symbol equals only itself")];
  if (typeof actual === "function") return [note("a function equals only itself")];
  if (!isObject(actual) || !isObject(expected)) return [];
  if (!isSameClass(prototypeOf(actual), prototypeOf(expected)))
    return explainClasses(actual, expected);
  const [left, right] = [anatomyOf(actual, STRICT), anatomyOf(expected, STRICT)];
  if (left.kind === "opaque" || right.kind === "opaque") return [explainIdentity(actual)];
  const areTexts = typeof left.essence === "string" && typeof right.essence === "string";
  const isCut = print(actual) === print(expected) && left.essence !== right.essence;
  return areTexts && isCut
    ? [{ label: "as text", facts: textDifference(left.essence as string, right.essence as string) }]
    : [];
}

function explainClasses(actual: object, expected: object): Fact[] {
  const [found, wanted] = [className(actual), className(expected)];
  if (found === wanted) return [note(`these are two classes or prototypes, both called ${found}`)];
  if (!new Comparer({ ...STRICT, ignoreClass: true }).compare(actual, expected)) return [];
  const isBare = prototypeOf(actual) === null || prototypeOf(expected) === null;
  const what = isBare ? "one has a null prototype" : `another class: ${found}, not ${wanted}`;
  return [note(`the same fields, but ${what} (see the option ignoreClass)`)];
}

function explainIdentity(value: unknown): Fact {
  const why =
    canHaveProperties(value) && kindOf(value) === "opaque"
      ? "its content cannot be read at once"
      : "it has no visible key and no getter";
  return note(`${why}, so it equals only itself; compare it with the option using`);
}
