import { Buffer } from "node:buffer";
import { types } from "node:util";
import { defineMatcher } from "../../../core/define-matcher.js";
import { isDefinedMatcher, type DefinedMatcher } from "../../../core/defined-matcher.js";
import { requireInteger, wrongType } from "../../../core/mistakes.js";
import { verdict } from "../../../core/verdict.js";
import { count, grouped } from "../../../report/printing/words.js";
import { patternMatcher } from "../../objects/patterns.js";

/** A matcher for a Buffer. Class matters to `equal`, so expected bytes in any form become one too. */
export function bytesMatcher(name: string, pattern: unknown): DefinedMatcher {
  if (isDefinedMatcher(pattern)) return pattern;
  if (ArrayBuffer.isView(pattern)) {
    return patternMatcher(
      name,
      Buffer.from(pattern.buffer, pattern.byteOffset, pattern.byteLength),
    );
  }
  if (types.isAnyArrayBuffer(pattern)) return patternMatcher(name, Buffer.from(pattern));
  if (Array.isArray(pattern)) return listMatcher(name, pattern);
  const wanted = "binary data, a list of bytes or a matcher (wrap one of your own in satisfy)";
  throw wrongType(name, wanted, pattern);
}

function listMatcher(name: string, list: readonly unknown[]): DefinedMatcher {
  for (const [index, part] of list.entries()) {
    if (!isDefinedMatcher(part)) requireInteger(`${name}[${index}]`, part, 0, 255);
  }
  if (!list.some(isDefinedMatcher)) return patternMatcher(name, Buffer.from(list as number[]));
  const each = patternMatcher(name, list);
  return defineMatcher({
    phrase: "match the list",
    judge: (value) => {
      const bytes = value as Buffer;
      // The length comes first, so that a large file is never spread into an array.
      if (bytes.length === list.length) return each.judge([...bytes]);
      return verdict(false, () => ({
        but: `has ${count(bytes.length, "byte")}, not ${grouped(list.length)}`,
      }));
    },
  });
}
