import { verdict, type Explanation, type Verdict } from "../../core/judging/verdict.js";
import { excerpt } from "../../report/printing/print-text.js";
import { print } from "../../report/printing/print.js";
import { ifNothingToFind } from "./looking-for-nothing.js";

/** Unicode's full case folding, whatever the locale: `É` is `é`, and `ß` is `ss`. */
export function foldCase(text: string): string {
  if (!/[\x80-\uffff]/.test(text)) return text.toLowerCase();
  // A dotless i has no other case, though its upper case is I. The two small sigmas are one letter.
  return text
    .split("ı")
    .map((part) => part.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ"))
    .join("ı");
}

/** Shows a long text around the place that decided, rather than from its start. */
export function around(text: string, index: number, but?: string): Explanation {
  const shown = excerpt(text, index);
  if (shown === print(text)) return { but };
  return { but, showsSubject: true, facts: [{ label: "but was", value: text, text: shown }] };
}

/** Like `around`, for an index into the folded text, which may be longer than the text. */
export function aroundFolded(text: string, foldedIndex: number): Explanation {
  let shift = 0;
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu)) {
    if (index + shift >= foldedIndex) break;
    shift += foldCase(character).length - character.length;
  }
  return around(text, foldedIndex - shift);
}

/** Passes unless some character is unwanted. */
export function noneIsUnwanted(text: string, indexOfUnwanted: number): Verdict {
  if (indexOfUnwanted < 0) return true;
  const character = String.fromCodePoint(text.codePointAt(indexOfUnwanted) as number);
  return verdict(false, () =>
    around(text, indexOfUnwanted, `has ${print(character)} at index ${indexOfUnwanted}`),
  );
}

export function containsText(text: string, part: string): Verdict {
  const index = text.indexOf(part);
  return (
    ifNothingToFind(part) ??
    (index >= 0 && verdict(true, () => around(text, index, `has it at index ${index}`)))
  );
}

/** Searches with a copy where `lastIndex` would matter, so that it is neither used nor changed. */
export function matchesRegExp(text: string, pattern: RegExp): Verdict {
  const found = (pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).exec(text);
  // This is what `new RegExp("")` gives.
  const isEmpty = found?.[0] === "" && pattern.source === "(?:)";
  return (
    (isEmpty ? ifNothingToFind("") : undefined) ??
    (found !== null &&
      verdict(true, () =>
        around(text, found.index, `has ${print(found[0], 40)} at index ${found.index}`),
      ))
  );
}
