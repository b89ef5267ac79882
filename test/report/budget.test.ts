import test from "ava";
import {
  allOf,
  AssertionError,
  beNull,
  configure,
  containExactlyInAnyOrder,
  defineMatcher,
  equal,
  render,
  satisfy,
  softly,
  that,
  why,
} from "../../src/index.js";
import {
  bare,
  Cat,
  chain,
  diamond,
  hidden,
  loop,
  range,
  revoked,
  TAG,
  withProps,
} from "../equality/cases/fixtures.js";
import { failureOf, lines, messageOf } from "../support/failures.js";
import { refuse, unequal, withThrowingGetter } from "./messages.js";

const FORGERY = "\n  forged: line\r\x1b[2J\u202e\u2028\x9b";
const noise = (n) => `${FORGERY.repeat(500)}${n}${"😀".repeat(500)}`;
const named = (name, target) => hidden(target, "name", name);

/** Each makes a value that is hard to print, and differs in one place for another `n`. */
const HOSTILE = {
  text: noise,
  "one line": (n) => `${"\u{e0041}".repeat(5000)}${n}`,
  keys: (n) => range(40).reduce((inner) => ({ [noise(0)]: inner }), n),
  "Map keys": (n) =>
    range(40).reduce((inner) => new Map([[{ [noise(0)]: noise(0) }, inner]]), `\0${n}`.repeat(500)),
  symbols: (n) => ({ [Symbol.for(noise(0))]: Symbol(noise(n)) }),
  "class names": (n) =>
    new (named(
      noise(n),
      class {
        text = noise(n);
      },
    ))(),
  "function names": (n) => named(noise(n), () => {}),
  tags: (n) => Object.create({ [Symbol.toStringTag]: noise(n) }),
  errors: (n) => named(noise(0), new Error(noise(n))),
  RegExps: (n) => new RegExp(noise(n).replaceAll("[", "")),
  bigints: (n) => 10n ** 5000n + BigInt(n),
  floats: (n) => new Float64Array(1000).fill(-Math.PI * 1e-300).fill(n, 500, 501),
  depth: (n) => chain(5000, n),
  paths: (n) => [diamond(40), n],
  cycles: loop,
  "unreadable parts": (n) => [withThrowingGetter({}, "a"), revoked(), n],
};

function checkSize(t, message, maxLines, maxCharacters) {
  t.true(message.split("\n").length <= maxLines, message);
  t.true(message.length <= maxCharacters, `${message.length} characters in ${message}`);
  t.notRegex(message, /[^\P{C}\n]|[\u2028\u2029]|^\s*forged/mu);
  t.notRegex(message, /explaining threw/);
}

function checkSendable(t, error) {
  const sent = { ...error, actual: error.actual, expected: error.expected };
  t.deepEqual(structuredClone(sent), sent);
  t.deepEqual(JSON.parse(JSON.stringify(sent)), sent);
  t.true(JSON.stringify(sent).length < 2000);
  t.is(structuredClone(error).message, error.message);
}

for (const [name, make] of Object.entries(HOSTILE)) {
  test(`one difference in ${name} fits 25 lines, and is safe to send`, (t) => {
    const error = failureOf(t, () => that(make(1), noise(0)).shouldEqual(make(2)));
    checkSize(t, error.message, 25, 1500);
    checkSendable(t, error);
  });

  test(`many failures on ${name} fit 60 lines`, (t) => {
    const [actual, expected] = [range(8, make), range(8, (n) => make(n + 10))];
    const parts = [
      equal(expected),
      containExactlyInAnyOrder([...expected, 0]),
      why(beNull(), noise(0)),
    ];
    const error = failureOf(t, () => that(actual).should(allOf(...parts, ...parts)));
    checkSize(t, error.message, 60, 6000);
    checkSendable(t, error);
  });
}

test("a matcher's own words cannot forge a line either", (t) => {
  const explain = () => range(500, (n) => ({ label: noise(n), value: noise(n) }));
  checkSize(
    t,
    messageOf(t, () => that(1).should(defineMatcher(noise(0), () => false, explain))),
    60,
    6000,
  );
  const handWritten = {
    test: () => ({ passed: false, failureMessage: noise(0), invertedFailureMessage: "" }),
  };
  checkSize(
    t,
    messageOf(t, () => that(1).should(handWritten)),
    60,
    6000,
  );
  checkSize(
    t,
    messageOf(t, () =>
      that(1).should(
        satisfy(() => {
          throw noise(0);
        }),
      ),
    ),
    25,
    1500,
  );
});

test("small JSON data is kept as a copy", (t) => {
  const actual = JSON.parse('{ "list": [1, "a", null, true], "__proto__": 1 }');
  const error = failureOf(t, () => that(actual).shouldEqual([]));
  t.deepEqual(Object.entries(error.actual), Object.entries(actual));
  t.not(error.actual.list, actual.list);
  t.deepEqual(error.expected, []);
  t.is(failureOf(t, () => that(undefined).shouldEqual(NaN)).expected, NaN);
});

for (const [value, text] of [
  [[undefined], "[undefined]"],
  [[NaN], "[NaN]"],
  [[1n], "[1n]"],
  [[,], "[<hole>]"],
  [withProps([, 1], { x: 2 }), "[<hole>, 1, x: 2]"],
  [new (class Stack extends Array {})(), "Stack []"],
  [{ [TAG]: 1 }, "{ [Symbol(tag)]: 1 }"],
  [{ run: refuse }, "{ run: [function refuse] }"],
  [new Cat(1), "Cat { name: 1 }"],
  [bare({}), "[null prototype] {}"],
]) {
  test(`${text} is kept as text, since JSON would change it`, (t) => {
    t.is(failureOf(t, () => that(value).shouldBeNull()).actual, text);
  });
}

test("large JSON data is kept as text", (t) => {
  for (const value of [range(1000), range(100), "a".repeat(1000)]) {
    t.regex(failureOf(t, () => that(value).shouldBeNull()).actual, /… .*more/);
  }
});

test("the error is a real Error, whose top frame is the assertion", (t) => {
  const error = failureOf(t, () => that(1).shouldEqual(2));
  t.true(error instanceof Error && error instanceof AssertionError);
  t.true(error.stack.startsWith(`AssertionError: ${error.message}\n`));
  t.regex(
    error.stack.split("\n").find((line) => /^\s+at /.test(line)),
    /budget\.test\.ts:\d+/,
  );
  t.is(structuredClone(error).message, error.message);
});

function configured(settings, action) {
  const before = configure(settings);
  try {
    return action();
  } finally {
    configure(before);
  }
}

const withFacts = (facts) => () =>
  that(1, "it").should(
    defineMatcher(
      "pass",
      () => false,
      () => facts,
    ),
  );
const numbered = (amount) => range(amount, (value) => ({ label: "fact", value }));

test("every budget is kept", (t) => {
  const [actual, expected] = [range(20, noise), range(20, (n) => noise(-n - 1))];
  for (const maxLines of [1, 2, 3, 4, 7, 25, 200]) {
    for (const action of [
      () => that(actual, noise(0)).should(allOf(equal(expected), why(beNull(), noise(0)))),
      () => that(1, noise(0)).should(defineMatcher(noise(0), () => false)),
      () => softly(() => range(100, (n) => that(noise(n)).shouldBeNull())),
      withFacts(numbered(500)),
    ]) {
      checkSize(
        t,
        configured({ maxLines }, () => messageOf(t, action)),
        maxLines,
        100 * maxLines,
      );
    }
  }
});

test("a message may fill its budget, and says what it leaves out", (t) => {
  const message = (amount) =>
    configured({ maxLines: 4 }, () => messageOf(t, withFacts(numbered(amount))));
  t.is(message(2), lines("it should pass", "  but was: 1", "  fact: 0", "  fact: 1"));
  t.is(
    message(3),
    lines(
      "it should pass",
      "  but was: 1",
      "  fact: 0",
      "  … and 2 more lines; configure({ maxLines }) shows more",
    ),
  );
});

test("a budget of one line keeps the expectation whole", (t) => {
  t.is(
    configured({ maxLines: 1 }, () => unequal(t, [1], [2])),
    "it should equal the expected value, but differs in 1 place",
  );
});

test("a list loses its details before its entries", (t) => {
  const facts = ["a", "b"].map((label) => ({ label, facts: numbered(5) }));
  t.is(
    configured({ maxLines: 6 }, () => messageOf(t, withFacts(facts))),
    lines(
      "it should pass",
      "  but was: 1",
      "  a",
      "    fact: 0",
      "  b",
      "  … and 9 more lines; configure({ maxLines }) shows more",
    ),
  );
});

test("facts that hold themselves come to an end", (t) => {
  const fact = { label: "again", facts: [] };
  fact.facts.push(fact, fact);
  checkSize(t, messageOf(t, withFacts([fact])), 60, 6000);
});

test("a larger budget shows more differences", (t) => {
  const message = configured({ maxLines: 1000 }, () =>
    unequal(
      t,
      range(100),
      range(100, (n) => ~n),
    ),
  );
  t.regex(message, /at \[99\]\n.*\n.*99$/);
});

test("a renderer gets the failure as printed data", (t) => {
  const message = configured({ render: JSON.stringify }, () => unequal(t, { n: 1n }, { n: "1" }));
  t.deepEqual(JSON.parse(message), {
    subject: "it",
    expectation: "should equal the expected value, but differs in 1 place",
    facts: [
      {
        label: "at .n",
        facts: [
          { label: "expected", value: '"1"' },
          { label: "but was", value: "1n" },
        ],
      },
    ],
  });
});

test("a renderer can build on the built-in one", (t) => {
  const message = configured({ render: (failure) => `✘ ${render(failure)}` }, () =>
    unequal(t, 1, 2),
  );
  t.is(message, lines("✘ it should equal 2", "  but was: 1"));
});

test("a broken renderer does not hide the failure", (t) => {
  const message = (broken) => configured({ render: broken }, () => unequal(t, 1, 2));
  const usual = lines("it should equal 2", "  but was: 1", "  note: the configured renderer");
  t.is(message(refuse), `${usual} threw Error("closed")`);
  t.is(
    message(() => 5),
    `${usual} returned 5`,
  );
});

test("configure keeps what is left out, and undefined restores the default", (t) => {
  configured({ maxLines: 5 }, () => {
    t.deepEqual(configure({ render }), { maxLines: 5, render: undefined });
    t.deepEqual(configure({ maxLines: undefined }), { maxLines: 5, render });
    t.deepEqual(configure({}), { maxLines: 60, render });
  });
});

test("a wrong setting is a mistake, and changes nothing", (t) => {
  t.throws(() => configure({ maxLines: 0 }), { instanceOf: RangeError, message: /"maxLines"/ });
  t.throws(() => configure({ maxLines: 5, render: "x" }), {
    instanceOf: TypeError,
    message: /"render"/,
  });
  t.throws(() => configure({ maxline: 5 }), { instanceOf: TypeError });
  t.deepEqual(configure({}), { maxLines: 60, render: undefined });
});
