import test from "ava";
import {
  beEqualIgnoringCase,
  beginWith,
  configure,
  contain,
  containAllCharacters,
  containAnyCharacters,
  containIgnoringCase,
  endWith,
  match,
  matchFields,
  matchJson,
} from "../../src/index.js";
import { containAllFileNames, containAnyOfFileNames } from "../../src/node.js";
import { lines } from "../support/failures.js";
import { plainMessage, verdictOn } from "../support/verdicts.js";

function strictly(action) {
  const before = configure({ strict: true });
  try {
    return action();
  } finally {
    configure(before);
  }
}

const empty = new RegExp("");

test("strict mode cannot judge a search for nothing", (t) => {
  const cases = [
    ["abc", contain(""), "passes"],
    ["abc", beginWith(""), "passes"],
    ["abc", endWith(""), "passes"],
    ["abc", containIgnoringCase(""), "passes"],
    ["abc", match(empty), "passes"],
    [{ a: "abc" }, matchFields({ a: empty }), "passes"],
    ["abc", containAllCharacters(""), "passes"],
    ["abc", containAnyCharacters([]), "fails"],
    [process.cwd(), containAllFileNames([]), "passes"],
    [new URL("rows", import.meta.url), containAnyOfFileNames([]), "fails"],
  ];
  for (const [value, matcher, byDefault] of cases) {
    t.is(verdictOn(value, matcher), byDefault, `${matcher}`);
    t.is(
      strictly(() => verdictOn(value, matcher)),
      "cannot judge",
      `${matcher}`,
    );
  }
  t.is(
    strictly(() => plainMessage(t, "abc", beginWith(""))),
    lines(
      'it should begin with "", but cannot be judged: the text to look for is empty',
      '  but was: "abc"',
      "  strict mode: give a text that is not empty, or use beEmpty() if the subject should be",
    ),
  );
});

test("strict mode leaves alone an empty text or list that is compared whole", (t) => {
  const cases = [
    ["", beEqualIgnoringCase("")],
    ["", match(/^$/)],
    ["abc", beginWith("a")],
    [{ a: "", b: [], c: {} }, matchFields({ a: "", b: [], c: {} })],
  ];
  for (const [value, matcher] of cases)
    t.is(
      strictly(() => verdictOn(value, matcher)),
      "passes",
    );
});

test("strict mode cannot judge JSON with a key twice in one object", (t) => {
  for (const text of ['{"a":1,"a":2}', '[{"b":{"a":1},"\\u0061":1, "c":{}, "a" :2}]']) {
    const once = JSON.stringify(JSON.parse(text));
    for (const [subject, expected] of [
      [text, once],
      [once, text],
      [text, JSON.parse(text)],
    ]) {
      t.is(verdictOn(subject, matchJson(expected)), "passes");
      t.is(
        strictly(() => verdictOn(subject, matchJson(expected))),
        "cannot judge",
      );
    }
  }
  for (const text of ['[{"a":1},{"a":{"a":1}}]', '{"a":"a","b":"\\"a\\":}{","c":["a","a"]}']) {
    t.is(
      strictly(() => verdictOn(text, matchJson(text))),
      "passes",
    );
  }
  t.regex(
    strictly(() => plainMessage(t, '{"a":1,"a":2}', matchJson({ a: 2 }))),
    /but cannot be judged: it has the key "a" twice in one object\n.*\n {2}strict mode: only the last/,
  );
});
