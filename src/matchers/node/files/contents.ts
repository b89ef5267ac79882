import type { Buffer } from "node:buffer";
import { statSync } from "node:fs";
import type { DefinedMatcher } from "../../../core/judging/defined-matcher.js";
import { explanationOf, factsWithSubject } from "../../../core/judging/explanation.js";
import type { Matcher } from "../../../core/judging/matcher.js";
import { requireInteger, requireOptions } from "../../../core/mistakes.js";
import { cannotJudge, outcomeOf, verdict, type Verdict } from "../../../core/judging/verdict.js";
import { note } from "../../../report/layout/facts.js";
import { print } from "../../../report/printing/print.js";
import { count } from "../../../report/printing/words.js";
import { nameExpected } from "../../values/comparing.js";
import { asMatcher, textMatcher } from "../text-pattern.js";
import type { BytesOptions, BytesPattern, FilePath, TextOptions, TextPattern } from "../types.js";
import { bytesMatcher } from "./bytes-pattern.js";
import { decode, requireEncoding } from "./decoding.js";
import { at, diskMatcher, readUpTo, wrongKind } from "./disk.js";

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

/**
 * Passes on a file whose text matches the pattern. A byte-order mark picks UTF-8 or UTF-16, and is dropped.
 * @example "package.json".shouldHaveText(/"name"/)
 */
export function haveText(pattern: TextPattern, options: TextOptions = {}): Matcher<FilePath> {
  const inner = textMatcher("pattern", pattern);
  requireOptions("options", options, ["encoding", "maxBytes"]);
  const encoding =
    options.encoding === undefined ? undefined : requireEncoding("encoding", options.encoding);
  return contentMatcher(
    () => textPhrase(pattern, inner),
    options,
    (path, bytes) => {
      const text = decode(bytes, encoding);
      if (typeof text === "string") return judgeContent(path, inner, text);
      return cannotJudge(text.reason, () => at(path, ...text.facts()));
    },
  );
}

/**
 * Passes on a file whose bytes match the pattern: binary data of any class, a list, or a matcher.
 * @example "package.json".shouldNotHaveBytes([0x7b, 0x7d])
 */
export function haveBytes(pattern: BytesPattern, options: BytesOptions = {}): Matcher<FilePath> {
  const inner = bytesMatcher("pattern", pattern);
  requireOptions("options", options, ["maxBytes"]);
  return contentMatcher(
    () =>
      asMatcher("pattern", pattern)
        ? `have its bytes ${inner.describe()}`
        : "have the expected bytes",
    options,
    (path, bytes) => judgeContent(path, inner, bytes),
  );
}

function textPhrase(pattern: TextPattern, inner: DefinedMatcher): string {
  if (typeof pattern !== "string") return `have its text ${inner.describe()}`;
  const name = nameExpected(pattern);
  return name === print(pattern) ? `have the text ${name}` : `have ${name}`;
}

function contentMatcher(
  phrase: () => string,
  { maxBytes = DEFAULT_MAX_BYTES }: BytesOptions,
  check: (path: string, bytes: Buffer) => Verdict,
): Matcher<FilePath> {
  requireInteger("maxBytes", maxBytes);
  return diskMatcher(phrase, (path) => {
    const stats = statSync(path);
    // A pipe or a device may never end, and reading takes its data from the code under test.
    if (!stats.isFile()) return wrongKind(path, stats, "a file");
    const bytes = stats.size > maxBytes ? undefined : readUpTo(path, maxBytes + 1);
    if (bytes && bytes.length <= maxBytes) return check(path, bytes);
    const size = bytes ? [] : [{ label: "size", text: count(stats.size, "byte") }];
    return cannotJudge(`it is past the limit of ${count(maxBytes, "byte")}`, () =>
      at(path, ...size, note("the option maxBytes sets the limit")),
    );
  });
}

function judgeContent(path: string, inner: DefinedMatcher, content: unknown): Verdict {
  const found = inner.judge(content);
  return verdict(outcomeOf(found), () => {
    const explanation = explanationOf(found);
    return { ...explanation, ...at(path, ...factsWithSubject(explanation, content)) };
  });
}
