import test from "ava";
import { range } from "../equality/cases/fixtures.js";
import { lines } from "../support/failures.js";
import { detailsOf, shows, unequal } from "./messages.js";

const lastLine = (t, actual, expected) => detailsOf(unequal(t, actual, expected)).at(-1);

test("texts that differ at once need no index", shows, ["cat", "dog"], 'but was: "cat"');
test(
  "a later difference has its index",
  shows,
  ["cart", "care"],
  'but was: "cart"',
  'differs at index 3: "t", not "e"',
);
test(
  "a text that ends early",
  shows,
  ["car", "care"],
  'but was: "car"',
  'differs at index 3: the end, not "e"',
);
test(
  "a surrogate pair is one character",
  shows,
  ["a😀", "a😁"],
  'but was: "a😀"',
  "differs at index 1: U+1F600, not U+1F601",
);
test(
  "a letter from another script",
  shows,
  ["\u0430", "a"],
  'but was: "\\u0430"',
  "differs at index 0: U+0430, not U+0061",
);
test(
  "other scripts stay readable",
  shows,
  ["да", "нет"],
  'but was: "да"',
  "differs at index 0: U+0434, not U+043D",
);

test(
  "a long line is cut around the difference",
  shows,
  ["x", "y"].map((middle) => `${"a".repeat(1000)}${middle}${"b".repeat(1000)}`),
  `expected: …"${"a".repeat(30)}y${"b".repeat(49)}"… (2,001 characters)`,
  `but was:  …"${"a".repeat(30)}x${"b".repeat(49)}"… (2,001 characters)`,
  'differs at index 1000: "x", not "y"',
);

test("a window full of escapes is narrower", (t) => {
  const [expected] = detailsOf(unequal(t, `${"\0".repeat(70)}x`, `${"\0".repeat(70)}y`));
  t.is(expected, `expected: …"${"\\u0000".repeat(6)}y" (71 characters)`);
});

test("a window never splits a surrogate pair", (t) => {
  const text = (middle) => `${"😀".repeat(100)}-${middle}${"😀".repeat(100)}`;
  const message = unequal(t, text("xx"), text("yy"));
  t.true(message.isWellFormed());
  t.notRegex(message, /\\ud/);
});

for (const [actual, expected, note] of [
  ["a\r\nb\r\n", "a\nb\n", "only the line endings differ: CRLF against LF"],
  ["a\u200bb", "ab", "only zero-width characters differ"],
  ["\ufeffab", "ab", "only zero-width characters differ"],
  ["ab ", "ab", "only trailing white space differs"],
  ["ab\n", "ab", "only trailing white space differs"],
  ["a\t\nb", "a\nb", "only trailing white space differs"],
  ["e\u0301", "\u00e9", "the same text in another Unicode normal form"],
  ["\u212b", "\u00c5", "the same text in another Unicode normal form"],
]) {
  test(`${escape(actual)} against ${escape(expected)} is explained`, (t) => {
    t.is(lastLine(t, actual, expected), `note: ${note}`);
    t.is(lastLine(t, expected, actual), `note: ${note}`);
  });
}

test(
  "normal forms are escaped, since they would look the same",
  shows,
  [["\u212b"], ["\u00c5"]],
  "at [0]",
  '  expected: "\\u00c5"',
  '  but was:  "\\u212b"',
  "  differs at index 0: U+212B, not U+00C5",
  "  note: the same text in another Unicode normal form",
);

test(
  "several lines give a diff with line numbers",
  shows,
  [lines("new", "one", "two", "thrice", "four"), lines("one", "two", "three", "four", "five")],
  "at line 1",
  '  unexpected: "new"',
  "at line 4",
  '  expected: "three"',
  '  but was:  "thrice"',
  '  differs at index 3: "i", not "e"',
  "at line 5",
  '  missing: "five"',
);

test(
  "other line endings do not hide a changed line",
  shows,
  ["a\r\nb\r\nc\r\n", "a\nx\nc\n"],
  "at line 2",
  '  expected: "x"',
  '  but was:  "b"',
  "note: the line endings differ too: CRLF against LF",
);

test(
  "one line removed from 100,000 is one difference",
  shows,
  [range(100_000).toSpliced(500, 1).join("\n"), range(100_000).join("\n")],
  "at line 501",
  '  missing: "500"',
);

test("texts with no line in common are counted", (t) => {
  const text = (prefix) => range(50_000, (n) => prefix + n).join("\n");
  t.is(lastLine(t, text("a"), text("b")), "… and 49,994 more differing lines");
});

test("a huge text gets a window, not a diff", (t) => {
  const text = (start) => `a\n${start}`.padEnd(20_000_001, "\n");
  t.is(lastLine(t, text("x"), text("y")), 'differs at index 2: "x", not "y"');
});

test(
  "a changed line right after a new one",
  shows,
  [lines("a", "# new", "port = 1", "z"), lines("a", "port = 2", "z")],
  "at line 2",
  '  unexpected: "# new"',
  "at line 3",
  '  expected: "port = 2"',
  '  but was:  "port = 1"',
  '  differs at index 7: "1", not "2"',
);
