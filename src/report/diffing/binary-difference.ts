import { identicalPrefixLength, type TypedArray } from "../../equality/binary.js";
import type { Comparer } from "../../equality/comparer.js";
import type { Fact } from "../layout/facts.js";
import { print } from "../printing/print.js";
import { count } from "../printing/words.js";

const ELEMENTS_BEFORE = 4;
const ELEMENTS_SHOWN = 12;

/** The first difference in two arrays of one element type, with the elements around it. */
export function binaryDifference(
  actual: TypedArray,
  expected: TypedArray,
  comparer: Comparer,
): Fact[] {
  const shared = Math.min(actual.length, expected.length);
  let offset = comparer.rules.using ? 0 : identicalPrefixLength(actual, expected);
  while (offset < shared && comparer.compare(actual[offset], expected[offset]) !== false) offset++;
  if (offset === shared && actual.length === expected.length) return [];
  const areBytes = [actual, expected].every((side) => side.byteLength === side.length);
  const facts = [
    { label: "expected", text: windowOn(expected, offset, areBytes) },
    { label: "but was", text: windowOn(actual, offset, areBytes) },
  ];
  return [{ label: `differs at offset ${offset}${areBytes ? ", in hexadecimal" : ""}`, facts }];
}

function windowOn(elements: TypedArray, offset: number, areBytes: boolean): string {
  const start = Math.max(0, offset - ELEMENTS_BEFORE);
  const end = Math.min(elements.length, start + ELEMENTS_SHOWN);
  const words = start > 0 ? ["…"] : [];
  for (let at = start; at < end; at++) {
    const text = areBytes ? hexadecimal(elements[at] as number) : print(elements[at]);
    words.push(at === offset ? `[${text}]` : text);
  }
  if (end < elements.length) words.push("…");
  return [...words, `(${count(elements.length, areBytes ? "byte" : "element")})`].join(" ");
}

function hexadecimal(byte: number): string {
  return (byte & 0xff).toString(16).padStart(2, "0");
}
