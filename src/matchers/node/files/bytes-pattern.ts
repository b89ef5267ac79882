import { Buffer } from "node:buffer";
import { types } from "node:util";
import { finding } from "../../../core/verdict.js";
import { requireInteger, wrongType } from "../../../core/mistakes.js";
import { anything, rule, type Rule } from "../../../core/define-matcher.js";
import { isRule } from "../../../core/hand-written.js";
import { count, grouped } from "../../../report/printing/words.js";
import { patternRule } from "../../objects/patterns.js";

/** A rule for a Buffer. Class matters to `equal`, so expected bytes in any form become one too. */
export function bytesRule(name: string, pattern: unknown): Rule {
  if (isRule(pattern)) return pattern;
  if (ArrayBuffer.isView(pattern)) {
    return patternRule(name, Buffer.from(pattern.buffer, pattern.byteOffset, pattern.byteLength));
  }
  if (types.isAnyArrayBuffer(pattern)) return patternRule(name, Buffer.from(pattern));
  if (Array.isArray(pattern)) return listRule(name, pattern);
  const wanted = "binary data, a list of bytes or a matcher (wrap one of your own in satisfy)";
  throw wrongType(name, wanted, pattern);
}

function listRule(name: string, list: readonly unknown[]): Rule {
  for (const [index, part] of list.entries()) {
    if (!isRule(part)) requireInteger(`${name}[${index}]`, part, 0, 255);
  }
  if (!list.some(isRule)) return patternRule(name, Buffer.from(list as number[]));
  const each = patternRule(name, list);
  return rule("match the list", anything, (value) => {
    const bytes = value as Buffer;
    // The length comes first, so that a large file is never spread into an array.
    if (bytes.length === list.length) return each.judge([...bytes]);
    return finding(false, () => ({
      but: `has ${count(bytes.length, "byte")}, not ${grouped(list.length)}`,
    }));
  });
}
