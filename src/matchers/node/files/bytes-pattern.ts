import { Buffer } from "node:buffer";
import { types } from "node:util";
import { defineMatcher } from "../../../core/judging/define-matcher.js";
import type { DefinedMatcher } from "../../../core/judging/defined-matcher.js";
import { requireInteger, wrongType } from "../../../core/mistakes.js";
import { verdict } from "../../../core/judging/verdict.js";
import { count, grouped } from "../../../report/printing/words.js";
import { listMatcher, patternMatcher } from "../../objects/patterns.js";
import { asMatcher } from "../text-pattern.js";

/** A matcher for a Buffer. Class matters to `equal`, so expected bytes in any form become one too. */
export function bytesMatcher(name: string, pattern: unknown): DefinedMatcher {
  const matcher = asMatcher(name, pattern);
  if (matcher) return matcher;
  if (ArrayBuffer.isView(pattern)) {
    return patternMatcher(
      name,
      Buffer.from(pattern.buffer, pattern.byteOffset, pattern.byteLength),
    );
  }
  if (types.isAnyArrayBuffer(pattern)) return patternMatcher(name, Buffer.from(pattern));
  if (Array.isArray(pattern)) return eachByte(name, pattern);
  throw wrongType(name, "binary data, a list of bytes or a matcher", pattern);
}

function eachByte(name: string, list: readonly unknown[]): DefinedMatcher {
  const parts = Array.from(list, (part, index) => {
    const matcher = asMatcher(`${name}[${index}]`, part);
    if (!matcher) requireInteger(`${name}[${index}]`, part, 0, 255);
    return matcher ?? (part as number);
  });
  if (parts.every((part) => typeof part === "number")) {
    return patternMatcher(name, Buffer.from(parts));
  }
  const each = listMatcher(name, parts);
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
