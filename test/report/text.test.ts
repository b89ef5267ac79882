import test from "ava";
import fc from "fast-check";
import { configure } from "../../src/index.js";
import { textDifference } from "../../src/report/diffing/text-difference.js";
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
  ["  ab", "ab", "only the indentation differs"],
  ["a\n\tb", "a\n  b", "only the indentation differs"],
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
  '  line 2:     "one"',
  "at line 4",
  '  line 3:   "two"',
  '  expected: "three"',
  '  but was:  "thrice"',
  '  line 5:   "four"',
  '  differs at index 3: "i", not "e"',
  "at line 6",
  '  missing: "five"',
);

test(
  "other line endings do not hide a changed line",
  shows,
  ["a\r\nb\r\nc\r\n", "a\nx\nc\n"],
  "at line 2",
  '  line 1:   "a"',
  '  expected: "x"',
  '  but was:  "b"',
  '  line 3:   "c"',
  "note: the line endings differ too: CRLF against LF",
);

test(
  "one line removed from 100,000 is one difference",
  shows,
  [range(100_000).toSpliced(500, 1).join("\n"), range(100_000).join("\n")],
  "at line 501",
  '  line 500: "499"',
  '  missing:  "500"',
  '  line 501: "501"',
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
  '  line 1:     "a"',
  '  unexpected: "# new"',
  "at line 3",
  '  expected: "port = 2"',
  '  but was:  "port = 1"',
  '  line 4:   "z"',
  '  differs at index 7: "1", not "2"',
);

test(
  "a lost blank line is called so, between its neighbours",
  shows,
  [lines("# Title", "Intro", "more"), lines("# Title", "", "Intro", "more")],
  "at line 2",
  '  line 1:  "# Title"',
  "  missing: a blank line",
  '  line 2:  "Intro"',
);

test(
  "a line break at the end is no blank line",
  shows,
  ["a\nb\n", "a\nb"],
  "at line 3",
  '  line 2:     "b"',
  "  unexpected: a final line break",
  "note: only trailing white space differs",
);

test(
  "lines that are missing together share a heading, and context reaches a line that tells",
  shows,
  [lines("z", "a {", "}", "", "end", "z"), lines("z", "a {", "  b {", "  }", "}", "", "end", "z")],
  "at line 3",
  '  line 2:  "a {"',
  '  missing: "  b {"',
  '  missing: "  }"',
  '  line 3:  "}"',
  '  line 4:  ""',
  '  line 5:  "end"',
);

test(
  "context stops at the next change",
  shows,
  [lines("a", "", "b"), lines("a", "x", "", "y", "b")],
  "at line 2",
  '  line 1:  "a"',
  '  missing: "x"',
  '  line 2:  ""',
  "at line 3",
  '  missing: "y"',
  '  line 3:  "b"',
);

test.serial("a very short message has the change, and no context", (t) => {
  const before = configure({ maxLines: 4 });
  t.teardown(() => configure(before));
  shows(t, ["a\nb\nc", "a\nx\nc"], "at line 2", '  expected: "x"', '  but was:  "b"');
});

test(
  "changed indentation is said once",
  shows,
  [lines("list:", "- a", "- b"), lines("list:", "  - a", "  - b")],
  "at line 2",
  '  line 1:   "list:"',
  '  expected: "  - a"',
  '  but was:  "- a"',
  "at line 3",
  '  expected: "  - b"',
  '  but was:  "- b"',
  "note: only the indentation differs",
);

test("a re-indented block does not hide what was put around it", (t) => {
  const body = (indent) => range(20, (n) => `${indent}step(${n});`);
  const details = detailsOf(unequal(t, lines("try {", ...body("  "), "}"), lines(...body(""))));
  t.deepEqual(details.slice(0, 5), [
    "at line 1",
    '  unexpected: "try {"',
    "at line 2",
    '  expected: "step(0);"',
    '  but was:  "  step(0);"',
  ]);
  t.deepEqual(details.slice(-3), [
    "at line 22",
    '  unexpected: "}"',
    "… and 16 more re-indented lines",
  ]);
});

test(
  "each change in a short line has its index",
  shows,
  ["a cat sat on the mat", "one cat sat on the rug"],
  'but was: "a cat sat on the mat"',
  'differs at index 0: "a", not "o"',
  'differs at index 17: "m", not "r"',
);

test(
  "lines with little in common have one change",
  shows,
  ["Hello there, world", "Goodbye there; moon and stars"],
  'but was: "Hello there, world"',
);

const FILLER = "-".repeat(100);
const dashes = (length) => FILLER.slice(0, length);

test(
  "a long line is cut around each change, and near ones share a cut",
  shows,
  [`${FILLER}a------b${FILLER}three more${FILLER}`, `${FILLER}A------B${FILLER}three${FILLER}`],
  `expected: …"${dashes(30)}A------B${dashes(42)}"… (313 characters)`,
  `but was:  …"${dashes(30)}a------b${dashes(42)}"… (318 characters)`,
  'differs at index 100: "a", not "A"',
  'differs at index 107: "b", not "B"',
  `expected: …"${dashes(25)}three${dashes(50)}"… (313 characters)`,
  `but was:  …"${dashes(25)}three more${dashes(45)}"… (318 characters)`,
  'differs at index 213: " ", not "-"',
);

test("changes past the tenth are counted", (t) => {
  const text = (mark) => range(25, () => mark).join(FILLER);
  t.is(lastLine(t, text("a"), text("b")), "… and 15 more changes");
});

test("a huge line shows its first change", (t) => {
  const text = (mark) => `-${mark}${"-".repeat(250_000)}${mark}`;
  t.is(lastLine(t, text("a"), text("b")), 'differs at index 1: "a", not "b"');
});

const SEEDED = { seed: 7, numRuns: 500 };
const listOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 12, size: "max" });

test("an index always points to characters that differ, from the first on", (t) => {
  const pieces = listOf("a", "b", "aaaaaa", "ab ab ", "😀", "😁");
  const check = (start, middle, end, one, other) => {
    const [actual, expected] = [one, other].map(([first = "", last = ""]) =>
      ["-", ...start, first, ...middle, last, ...end].join(""),
    );
    fc.pre(actual !== expected);
    const places = textDifference(actual, expected).filter(({ label }) => /^differs/.test(label));
    const first = Number(places[0].label.split(" ").at(-1));
    return (
      actual.slice(0, first) === expected.slice(0, first) &&
      places.every(({ text }) => !/^(.*), not \1$|U\+D[89A-F]/.test(text))
    );
  };
  t.notThrows(() => fc.assert(fc.property(pieces, pieces, pieces, pieces, pieces, check), SEEDED));
});

test("the lines that a diff shows lead from the actual text to the expected one", (t) => {
  const texts = listOf("a", "b", "  a", "  b", "", "}", "  }").filter((list) => list.length > 2);
  const check = (actual, expected) => {
    const sides = [actual, expected].map((list) => list.join("\n"));
    fc.pre(sides[0] !== sides[1]);
    const facts = textDifference(...sides);
    fc.pre(!facts.some(({ label }) => label.startsWith("…")));
    const rebuilt = [];
    let next = 0;
    for (const { label, facts: details } of facts.filter((fact) => fact.facts)) {
      while (next < Number(label.split(" ").at(-1)) - 1) rebuilt.push(actual[next++]);
      for (const detail of details) {
        const number = /^line (\d+)/.exec(detail.label)?.[1];
        if (number && detail.text !== `"${actual[number - 1]}"`) return false;
        if (/^(?:expected|missing)/.test(detail.label)) rebuilt.push(detail.value);
        if (/^(?:but|unexpected)/.test(detail.label) && detail.value !== actual[next++])
          return false;
      }
    }
    return [...rebuilt, ...actual.slice(next)].join("\n") === sides[1];
  };
  t.notThrows(() => fc.assert(fc.property(texts, texts, check), SEEDED));
});
