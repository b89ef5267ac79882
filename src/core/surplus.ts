import { isMap, isSet } from "../equality/kinds.js";
import { printEach } from "../report/printing/print.js";
import { count } from "../report/printing/words.js";
import { captureCallSite, framesOf } from "../report/source/call-site.js";
import type { AnyFunction } from "../runtime/values.js";
import { isDefinedMatcher } from "./judging/defined-matcher.js";
import { mistake } from "./mistakes.js";

/** What a surplus argument to these methods was most likely meant to do. */
const ADVICE: readonly (readonly [method: RegExp, advice: string])[] = [
  [/ContainKey$/, "for a key with its value, use shouldContain(key, value)"],
  [/Contain$/, "for several members, use shouldContainAll([…]) or shouldContainAny([…])"],
  [/HaveBeenCalled$/, "use shouldHaveBeenCalledWith or shouldHaveBeenCalledTimes"],
  [/^get$/, "for a path, call get once for each key"],
  [/^shouldNotThrow$/, "assert on what it hands on"],
];

/** The frame of a loop of the engine's own, which has no place in a file. */
const ENGINE_LOOP =
  /^\s*at (?:[\w ]+\.)?(?:from|forEach|map|flatMap) \((?:<anonymous>|native[:\d]*|unknown)\)$/;

/** An argument that nothing reads checks nothing, so it is a mistake. */
export function refuseSurplus(method: AnyFunction, args: readonly unknown[], most: number): void {
  if (args.length <= most || (most <= 1 && isCalledBack(method, args))) return;
  const takes = most === 0 ? "no argument" : `at most ${count(most, "argument")}`;
  const given = `was ${most === 0 ? "" : "also "}given ${printEach(args.slice(most))}`;
  throw mistake(`${method.name} takes ${takes}, but ${given}: ${adviceOn(method, args[most])}`);
}

function adviceOn({ name }: AnyFunction, surplus: unknown): string {
  const known = ADVICE.find(([method]) => method.test(name));
  if (known) return known[1];
  if (isDefinedMatcher(surplus)) return "combine matchers with allOf or anyOf";
  const general = "remove it, or check it in an assertion of its own, such as shouldEqual(…)";
  return typeof surplus === "string" ? `${general}; a reason goes in because(…)` : general;
}

/** As by `blocks.forEach(softly)`, which adds the position and the collection. */
function isCalledBack(method: AnyFunction, args: readonly unknown[]): boolean {
  const [member, key, collection] = args;
  if (args.length === 2 && typeof key === "number") {
    // `Array.from` and an iterator's `forEach` add only the position, so their frame must tell.
    return ENGINE_LOOP.test(framesOf(captureCallSite(method))[0] ?? "");
  }
  if (args.length !== 3) return false;
  if (isSet(collection)) return key === member && collection.has(member);
  if (isMap(collection)) return collection.has(key) && Object.is(collection.get(key), member);
  return (
    Array.isArray(collection) &&
    typeof key === "number" &&
    key in collection &&
    Object.is(collection[key], member)
  );
}
