import test from "ava";
import { expect } from "expect";
import sinon from "sinon";
import { closeSync, openSync, truncateSync } from "node:fs";
import { runInNewContext } from "node:vm";
import {
  beGreaterThan,
  contain,
  equal,
  haveSize,
  matchJson,
  satisfy,
  that,
} from "../../src/index.js";
import { haveBytes, haveText } from "../../src/node.js";
import { failureOf, lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";
import { enterFolder, whileLocked } from "./support/folders.js";

const TEXT = "café 😀\r\nan error\n";
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const latin1 = (text) => Buffer.from(text, "latin1");

test.serial("haveText takes the whole text, a RegExp to find, or a matcher", (t) => {
  enterFolder(t, { log: "an error", ok: "fine", empty: "", link: { linkTo: "log" } });
  for (const pattern of ["an error", /error/, /error/g, contain("error")]) {
    checkVerdicts(t, haveText(pattern), {
      passes: ["log", "link"],
      fails: ["ok", "empty"],
      cannotJudge: ["."],
    });
  }
  checkVerdicts(t, haveText("error"), { fails: ["log"] });
  checkVerdicts(t, haveText(""), { passes: ["empty"], fails: ["log"] });
  checkVerdicts(t, haveText(matchJson({})), { cannotJudge: ["log"] });
});

test.serial("a byte-order mark picks the encoding, even over the option, and is dropped", (t) => {
  const marked = `\ufeff${TEXT}`;
  enterFolder(t, {
    plain: TEXT,
    utf8: marked,
    le: utf16le(marked),
    be: utf16be(marked),
    twice: `\ufeff${marked}`,
    lf: TEXT.replace("\r", ""),
    "mark-only": utf16le("\ufeff"),
  });
  checkVerdicts(t, haveText(TEXT), {
    passes: ["plain", "utf8", "le", "be"],
    fails: ["twice", "lf"],
  });
  checkVerdicts(t, haveText(TEXT, { encoding: "latin1" }), {
    passes: ["utf8", "le", "be"],
    fails: ["plain"],
  });
  checkVerdicts(t, haveText(""), { passes: ["mark-only"] });
});

test.serial("the encoding may go by its name in fs or in TextDecoder", (t) => {
  enterFolder(t, {
    le: utf16le(TEXT),
    be: utf16be(TEXT),
    legacy: latin1("é\x80"),
    japanese: Buffer.from([0x93, 0xfa, 0x96, 0x7b]),
    ascii: "a\0b\x7f",
    euro: latin1("5\xa4"),
  });
  const cases = [
    ["le", TEXT, ["utf16le", "UTF-16LE", "ucs2"]],
    ["be", TEXT, ["utf16be", "utf-16be"]],
    ["legacy", "é\x80", ["latin1", "Latin-1", "ISO-8859-1", "iso8859-1", "binary"]],
    ["euro", "5€", ["iso-8859-15"]],
    ["legacy", "é€", ["windows-1252", "cp1252", "csisolatin1"]],
    ["japanese", "日本", ["shift_jis"]],
    ["ascii", "a\0b\x7f", ["ascii", "US-ASCII", "utf8", "utf-8"]],
  ];
  for (const [path, text, encodings] of cases)
    for (const encoding of encodings)
      checkVerdicts(t, haveText(text, { encoding }), { passes: [path] });
  checkVerdicts(t, haveText(/./, { encoding: "ascii" }), { cannotJudge: ["legacy", "euro"] });
  for (const encoding of ["non-ascii", "ascii85"])
    t.throws(() => haveText("a", { encoding }), { instanceOf: RangeError });
});

test.serial("bytes that are not text cannot be judged, and the message says why", (t) => {
  const notUtf8 = "it is not valid UTF-8";
  const advice = (name) =>
    `  note: if it is text, name its encoding, as in { encoding: "${name}" }`;
  const utf32 = ["it is UTF-32", "  note: haveBytes reads any file"];
  const cases = {
    latin1: [latin1("a\r\ncafé noir"), notUtf8, '  in line 2, after: "caf"', advice("latin1")],
    start: [latin1("\xffa"), notUtf8, "  at the start of line 1", advice("latin1")],
    cut: [Buffer.from("\ufeff\ufffd😀").subarray(0, -1), notUtf8, '  in line 1, after: "\ufffd"'],
    long: [
      latin1(`${"a".repeat(100_000)}\xff`),
      notUtf8,
      `  in line 1, after: "${"a".repeat(20)}"`,
      advice("latin1"),
    ],
    odd: [
      utf16le("\ufeffab").subarray(0, -1),
      "it is not valid UTF-16LE",
      '  in line 1, after: "a"',
    ],
    lone: [utf16be("\ufeffa\ud800b"), "it is not valid UTF-16BE", '  in line 1, after: "a"'],
    unmarked: [
      utf16le("an error"),
      "it holds NUL bytes, as binary data and unmarked UTF-16 do",
      advice("utf-16le"),
    ],
    le32: [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), ...utf32],
    be32: [Buffer.from([0, 0, 0xfe, 0xff, 0, 0, 0, 97]), ...utf32],
  };
  enterFolder(t, Object.fromEntries(Object.entries(cases).map(([path, [bytes]]) => [path, bytes])));
  checkVerdicts(t, haveText(/error/), { cannotJudge: Object.keys(cases) });
  for (const [path, [, reason, ...facts]] of Object.entries(cases)) {
    t.is(
      negatedMessage(t, path, haveText(/error/)),
      lines(
        `it should not have its text match /error/, but cannot be judged: ${reason}`,
        `  path: "${path}"`,
        ...facts,
      ),
    );
  }
});

test.serial("a file of many chunks is read whole", (t) => {
  const text = "é😀x".repeat(50_000);
  enterFolder(t, { large: text, longer: `${text}.` });
  checkVerdicts(t, haveText(text), { passes: ["large"], fails: ["longer"] });
});

test.serial("a file past the limit cannot be judged", (t) => {
  enterFolder(t, { three: "abc", four: "abcd", huge: "" });
  truncateSync("huge", 64 * 1024 * 1024 + 1);
  for (const matcher of [haveText(/a/, { maxBytes: 3 }), haveBytes(contain(97), { maxBytes: 3 })])
    checkVerdicts(t, matcher, { passes: ["three"], cannotJudge: ["four"] });
  t.is(
    negatedMessage(t, "huge", haveText("a")),
    lines(
      'it should not have the text "a", but cannot be judged: it is past the limit of 67,108,864 bytes',
      '  path: "huge"',
      "  size: 67,108,865 bytes",
      "  note: the option maxBytes sets the limit",
    ),
  );
});

test.serial("a file that may not be opened cannot be judged", (t) => {
  enterFolder(t, { secret: "a" });
  whileLocked("secret", () => {
    for (const matcher of [haveText("a"), haveBytes([97])])
      checkVerdicts(t, matcher, { cannotJudge: ["secret"] });
  });
});

test.serial("haveBytes compares bytes, whatever holds them", (t) => {
  enterFolder(t, { same: latin1("\x01\x02\xff"), other: "\x01\x01\x03", short: "\x01\x02" });
  const padded = Uint8Array.of(9, 1, 2, 255, 9);
  const patterns = [
    Buffer.from([1, 2, 255]),
    Uint8Array.of(1, 2, 255),
    Uint8Array.of(1, 2, 255).buffer,
    padded.subarray(1, 4),
    new DataView(padded.buffer, 1, 3),
    runInNewContext("Uint8Array.of(1, 2, 255)"),
    [1, 2, 255],
    [1, beGreaterThan(1), 255],
    equal(Buffer.from([1, 2, 255])),
  ];
  for (const pattern of patterns)
    checkVerdicts(t, haveBytes(pattern), { passes: ["same"], fails: ["other", "short"] });
});

test.serial("haveBytes keeps a byte-order mark", (t) => {
  enterFolder(t, { marked: "\ufeffa", empty: "" });
  checkVerdicts(t, haveBytes([0xef, 0xbb, 0xbf, 97]), { passes: ["marked"] });
  checkVerdicts(t, haveBytes([]), { passes: ["empty"], fails: ["marked"] });
});

test.serial("a failure shows the content, not just the path", (t) => {
  enterFolder(t, { log: "an error" });
  const facts = ['  path: "log"', '  but was: "an error"'];
  t.is(
    negatedMessage(t, "log", haveText(/error/)),
    lines('it should not have its text match /error/, but has "error" at index 3', ...facts),
  );
  t.is(
    plainMessage(t, "log", haveText("an eror")),
    lines('it should have the text "an eror"', ...facts, '  differs at index 5: "r", not "o"'),
  );
  t.is(
    plainMessage(t, "log", haveText(contain("ok"))),
    lines('it should have its text contain "ok"', ...facts),
  );
  t.regex(plainMessage(t, "log", haveText("a\nb\n")), /^it should have the expected text\b/);
});

test.serial("a failure of haveBytes shows where they differ", (t) => {
  enterFolder(t, { data: "\x01\x02\x03" });
  const whole = ['  path: "data"', "  but was: Buffer(3) [1, 2, 3]"];
  t.is(
    plainMessage(t, "data", haveBytes([1, 2, 4])),
    lines(
      "it should have the expected bytes",
      '  path: "data"',
      "  differs at offset 2, in hexadecimal",
      "    expected: 01 02 [04] (3 bytes)",
      "    but was:  01 02 [03] (3 bytes)",
    ),
  );
  t.is(
    plainMessage(t, "data", haveBytes([1, beGreaterThan(2), 3])),
    lines(
      "it should have the expected bytes",
      '  path: "data"',
      "  at [1]: should be greater than 2",
      "    but was: 2",
    ),
  );
  t.is(
    plainMessage(t, "data", haveBytes([beGreaterThan(0)])),
    lines("it should have the expected bytes, but has 3 bytes, not 1", ...whole),
  );
  t.is(
    negatedMessage(t, "data", haveBytes([1, 2, 3])),
    lines("it should not have the expected bytes", ...whole),
  );
  t.is(
    plainMessage(t, "data", haveBytes(haveSize(2))),
    lines("it should have its bytes have a size of 2, but has 3", ...whole),
  );
});

test.serial("a predicate's error is the cause, and its mistake stays one", (t) => {
  enterFolder(t, { log: "a" });
  const cause = Object.assign(new Error("no"), { code: "ENOENT" });
  const throwing = satisfy(() => {
    throw cause;
  });
  t.is(failureOf(t, () => that("log").shouldNot(haveText(throwing))).cause, cause);
  checkMistake(t, "log", () => haveText(satisfy(() => 1)), TypeError, /must return a boolean/);
});

test.serial("a matcher of any origin is a pattern for text and bytes", (t) => {
  enterFolder(t, { a: "a", b: "b" });
  const byHand = (isRight) => ({
    test: (value) => ({
      passed: isRight(value),
      failureMessage: "no",
      invertedFailureMessage: "yes",
    }),
  });
  const origins = [
    byHand,
    (isRight) => Object.create(byHand(isRight)),
    (isRight) => ({ asymmetricMatch: isRight }),
    (isRight) => sinon.match(isRight),
  ];
  const verdicts = { passes: ["a"], fails: ["b"] };
  for (const from of origins) {
    checkVerdicts(t, haveText(from((text) => text === "a")), verdicts);
    checkVerdicts(t, haveBytes(from((bytes) => bytes[0] === 97)), verdicts);
    checkVerdicts(t, haveBytes([from((byte) => byte === 97)]), verdicts);
  }
  checkVerdicts(t, haveText(expect.stringContaining("a")), verdicts);
  checkMistake(t, "a", () => haveText({ test: () => true }), TypeError, /must return \{ passed/);
});

test.serial("a pattern that no file could match is a mistake", (t) => {
  for (const pattern of [undefined, 1, ["a"], Buffer.from("a"), contain, that("a")])
    checkMistake(
      t,
      "a",
      () => haveText(pattern),
      TypeError,
      /"pattern" must be a string, a RegExp/,
    );
  for (const pattern of [undefined, "a", /a/, 1, new Set([1])])
    checkMistake(t, "a", () => haveBytes(pattern), TypeError, /"pattern" must be binary data/);
  for (const byte of [256, -1, 1.5]) {
    const message = mustBe("pattern[1]", "a whole number from 0 to 255", byte);
    checkMistake(t, "a", () => haveBytes([0, byte]), RangeError, message);
  }
  checkMistake(t, "a", () => haveBytes([, 1]), TypeError, /"pattern\[0\]" must be a number/);
});

test.serial("a wrong option is a mistake", (t) => {
  const anEncoding = 'a text encoding, such as "utf-8", "utf-16le" or "latin1"';
  for (const encoding of ["hex", "base64", "utf-32", ""]) {
    const message = mustBe("encoding", anEncoding, `"${encoding}"`);
    checkMistake(t, "a", () => haveText("a", { encoding }), RangeError, message);
  }
  checkMistake(t, "a", () => haveText("a", { encoding: null }), TypeError, /"encoding"/);
  checkMistake(t, "a", () => haveText("a", "latin1"), TypeError, /"options"/);
  checkMistake(t, "a", () => haveText("a", { maxBytes: -1 }), RangeError, /"maxBytes"/);
  checkMistake(t, "a", () => haveBytes([], { encoding: "utf8" }), TypeError, /"options"/);
});

test.serial("reading leaves no file open", (t) => {
  enterFolder(t, { file: "a" });
  const lowestFreeDescriptor = () => {
    const descriptor = openSync("file");
    closeSync(descriptor);
    return descriptor;
  };
  const before = lowestFreeDescriptor();
  checkVerdicts(t, haveText("a"), { passes: ["file"] });
  t.is(lowestFreeDescriptor(), before);
});
