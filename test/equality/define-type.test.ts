import test from "ava";
import { DateTime } from "luxon";
import {
  bePositive,
  contain,
  containDuplicates,
  containExactlyInAnyOrder,
  defineType,
  equal,
  matchFields,
  print,
} from "../../src/index.js";
import { lines } from "../support/failures.js";
import { checkMistake, checkVerdicts, mustBe, plainMessage } from "../support/verdicts.js";
import { range } from "./cases/fixtures.js";
import { areEqual, outcome } from "./outcome.js";

let serial = 0;
class Money {
  id = serial++;
  constructor(public cents) {}
}
class Tip extends Money {}
const byCents = { content: ({ cents }) => ({ cents }) };
const define = (t, ...args) => t.teardown(defineType(...args));

test.serial("the content stands for the value in every matcher, until it is undone", (t) => {
  const undo = defineType(Money, byCents);
  const [one, two] = [() => new Money(1), () => new Money(2)];
  checkVerdicts(t, equal(one()), { passes: [one()], fails: [two(), { cents: 1 }, null] });
  checkVerdicts(t, contain(one()), { passes: [new Set([two(), one()])], fails: [[two()]] });
  checkVerdicts(t, containDuplicates(), { passes: [[one(), one()]], fails: [[one(), two()]] });
  checkVerdicts(t, matchFields({ a: one() }), { passes: [{ a: one() }], fails: [{ a: two() }] });
  checkVerdicts(t, equal(new Money(bePositive())), { passes: [one()], fails: [new Money(0)] });
  undo();
  undo();
  t.false(areEqual(one(), one()));
});

test.serial("a subclass inherits the definition, and its class still matters", (t) => {
  define(t, Money, byCents);
  t.true(areEqual(new Tip(1), new Tip(1)));
  t.false(areEqual(new Tip(1), new Money(1)));
  t.true(areEqual(new Tip(1), new Money(1), { ignoreClass: true }));
});

test.serial(
  "the nearest class wins, then the latest definition, and either beats a built-in",
  (t) => {
    define(t, Tip, { content: () => "any tip" });
    define(t, Money, { content: () => "any money" });
    const undo = defineType(Money, byCents);
    t.true(areEqual(new Tip(1), new Tip(2)));
    t.false(areEqual(new Money(1), new Money(2)));
    undo();
    t.true(areEqual(new Money(1), new Money(2)));
    define(t, DateTime, { content: (time) => time.toMillis() });
    t.true(areEqual(DateTime.utc(2024), DateTime.utc(2024).setZone("Asia/Tokyo")));
  },
);

test.serial("a guard defines literals too, whatever their keys show", (t) => {
  const secrets = new WeakMap();
  const token = (secret, seen = 0) => {
    const made = { kind: "token", seen };
    return secrets.set(made, secret) && made;
  };
  define(t, { is: (value) => secrets.has(value), content: (value) => secrets.get(value) });
  checkVerdicts(t, equal([token("a")]), {
    passes: [[token("a", 1)]],
    fails: [[token("b")], [{ kind: "token", seen: 0 }]],
  });
  t.true(
    outcome(containExactlyInAnyOrder([token("a"), token("b")]), [token("b", 1), token("a", 2)]),
  );
});

test.serial("unordered matching reads each content only a few times", (t) => {
  let reads = 0;
  define(t, Money, { content: ({ cents }) => (reads++, cents) });
  const all = () => range(1000, (cents) => new Money(cents));
  t.true(areEqual(new Set(all()), new Set(all().reverse())));
  t.true(reads <= 4000);
});

test.serial("a cycle through the content ends", (t) => {
  define(t, Money, { content: ({ cents }) => ({ cents }) });
  const ring = (n) => {
    const money = new Money([n]);
    return money.cents.push(money) && money;
  };
  checkVerdicts(t, equal(new Set([ring(1), ring(2)])), {
    passes: [new Set([ring(2), ring(1)])],
    fails: [new Set([ring(1), ring(3)])],
  });
});

test.serial("a message shows the printed text, or else the content", (t) => {
  define(t, Money, byCents);
  const message = () => plainMessage(t, [new Money(150)], equal([new Money(100)]));
  const head = "it should equal the expected value, but differs in 1 place";
  t.is(print(new Money(1)), "Money { cents: 1 }");
  t.is(message(), lines(head, "  at [0].cents", "    expected: 100", "    but was:  150"));
  define(t, Money, { ...byCents, print: ({ cents }) => `€${cents / 100}` });
  t.is(message(), lines(head, "  at [0]", "    expected: €1", "    but was:  €1.5"));
  define(t, Money, { content: ({ cents }) => cents, print: () => t.context.missing.key });
  t.is(message(), lines(head, "  at [0]", "    expected: Money(100)", "    but was:  Money(150)"));
});

test.serial("a content that throws cannot be judged", (t) => {
  define(t, Money, { content: ({ cents }) => cents.length });
  t.is(areEqual(new Money(null), new Money(null)), undefined);
});

test.serial("a content that would make all values equal is a mistake", (t) => {
  define(t, Money, { content: (money) => money });
  checkMistake(t, new Money(1), () => equal(new Money(2)), TypeError, /returned the value itself$/);
  define(t, Money, {
    content: (money) => {
      String(money.cents);
    },
  });
  checkMistake(t, new Money(1), () => equal(new Money(2)), TypeError, /returned nothing$/);
  define(t, Money, { content: (money) => money.cent });
  checkMistake(t, new Money(1), () => equal(new Money(2)), TypeError, /returned nothing$/);
  define(t, Money, { content: (money) => new Money(money.cents) });
  checkMistake(t, new Money(1), () => equal(new Money(2)), TypeError, /of the same class$/);
  define(t, Money, { content: (money) => money.cents });
  t.true(areEqual(new Money(undefined), new Money(undefined)));
});

test.serial("a content may be undefined, or one steady value of the same class", (t) => {
  const [one, other] = [new Money(1), new Money(2)];
  for (const content of [
    (money) => money.cents.unit?.(),
    (money) => {
      return money.cents.unit?.();
    },
    (money) => money.cents > 0 || money.debt,
  ]) {
    define(t, Money, { content });
    t.true(areEqual(one, other), String(content));
  }
  const parent = new Money(0);
  define(t, Money, { content: (money) => (money === parent ? 0 : parent) });
  t.true(areEqual(one, other));
});

test.serial("a guard may give anything but a promise", (t) => {
  define(t, { is: (value) => value.unit, content: ({ unit }) => unit });
  t.true(areEqual({ unit: "m", n: 1 }, { unit: "m", n: 2 }));
  t.false(areEqual({ n: 1 }, { n: 2 }));
  define(t, { is: async () => false, content: () => 1 });
  checkMistake(t, { n: 1 }, () => equal({ n: 2 }), TypeError, /"is" must return a boolean/);
});

test.serial("a definition for Object reaches small literals", (t) => {
  const marks = new WeakMap();
  const marked = (n) => ((record) => marks.set(record, n) && record)({});
  define(t, Object, { content: (record) => marks.get(record) });
  t.false(areEqual(marked(1), marked(2)));
});

test.serial("a wrong definition is refused, and defines nothing", (t) => {
  const refuses = (args, message) =>
    t.throws(() => defineType(...args), { instanceOf: TypeError, message });
  refuses([undefined, byCents], mustBe("type", "a class", "undefined"));
  refuses([Money], /"definition" must be an object with no keys but content, print, compare/);
  refuses([Money, { contents: String }], /no keys but content, print, compare/);
  refuses([Money, {}], mustBe("content", "a function", "undefined"));
  refuses([Money, { content: async () => 1 }], /"content" must be a plain function/);
  refuses([Money, { ...byCents, print: "€" }], /"print" must be a function/);
  refuses([Money, { ...byCents, compare: 1 }], /"compare" must be a function/);
  refuses([byCents], mustBe("is", "a function", "undefined"));
  t.false(areEqual(new Money(1), new Money(1)));
});

test.serial("contents that lead to one another without end print in a few words", (t) => {
  class Purse {}
  define(t, Money, { content: () => new Purse() });
  define(t, Purse, { content: () => new Money(1) });
  t.is(print(new Purse()), "Purse(Money(Purse(Money(Purse(Money(Purse(…)))))))");
});

test.serial("a content may come from beside the value", (t) => {
  class Setting {}
  const current = { mode: "dark" };
  t.teardown(defineType(Setting, { content: () => current.mode }));
  t.true(equal(new Setting()).test(new Setting()).passed);
});
