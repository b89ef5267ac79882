import test from "ava";
import { expect } from "expect";
import sinon from "sinon";
import "../../src/register.js";
import {
  beTrue,
  contain,
  containAny,
  containKey,
  equal,
  eventually,
  haveBeenCalledWith,
  haveProperty,
  matchAnyField,
  matchFields,
  that,
} from "../../src/index.js";
import { checkMistake, checkVerdicts, negatedMessage } from "../support/verdicts.js";

// Each of these is a slip that would leave a negation passing on any subject.

test("another library's matcher is honoured in a pattern and in data", (t) => {
  const [log, quiet] = [sinon.spy(), sinon.spy()];
  log("secret");
  quiet("hello");
  const verdicts = { passes: [{ a: "secret" }], fails: [{ a: "hello" }] };
  for (const foreign of [sinon.match("secret"), expect.stringContaining("secret")]) {
    checkVerdicts(t, haveBeenCalledWith(foreign), { passes: [log], fails: [quiet] });
    checkVerdicts(t, matchFields({ a: foreign }), verdicts);
    checkVerdicts(t, equal({ a: foreign }), verdicts);
  }
});

test("an instance that only resembles such a matcher is data", (t) => {
  class Check {
    test = "spelling";
    message = "ok";
  }
  checkVerdicts(t, contain(new Check()), { passes: [[new Check()]], fails: [[]] });
});

test("the fields that a promise lacks cannot be judged", (t) => {
  const promise = Promise.resolve({ password: "x" });
  const matchers = [
    haveProperty("password"),
    matchFields({ password: "x" }),
    matchAnyField({ password: "x" }),
  ];
  for (const matcher of matchers) {
    checkVerdicts(t, matcher, {
      passes: [Object.assign(Promise.resolve(), { password: "x" })],
      fails: [{ then() {} }, new WeakMap()],
      cannotJudge: [promise],
    });
    t.regex(negatedMessage(t, promise, matcher), /it is a promise; await it first/);
  }
});

test("text is a mistake as a member of binary data", (t) => {
  const bytes = Buffer.from("secret");
  checkMistake(
    t,
    bytes,
    () => contain("secret"),
    TypeError,
    /"member" must be numeric.*was "secret"$/,
  );
  checkMistake(t, bytes, () => containAny([1, "s"]), TypeError, /"members" must be numeric/);
  checkVerdicts(t, contain(115), { passes: [bytes], fails: [Uint8Array.of(1)] });
});

test("a bare name is a mistake as a member of Headers or URLSearchParams", (t) => {
  for (const pairs of [new Headers({ a: "1" }), new URLSearchParams("a=1")]) {
    checkMistake(
      t,
      pairs,
      () => contain("a"),
      TypeError,
      /"member" must be given as \[name, value]/,
    );
    checkVerdicts(t, contain(["a", "1"]), { passes: [pairs] });
    checkVerdicts(t, contain(["a", "2"]), { fails: [pairs] });
  }
});

test("eventually refuses a matcher's result", async (t) => {
  await t.throwsAsync(
    eventually(() => beTrue().test(false)),
    { instanceOf: TypeError, message: /returned a matcher's result/ },
  );
});

test("eventually explains the false that a passing assertion hands on", async (t) => {
  const job = { running: false };
  const once = { timeout: 1, interval: 60_000 };
  await t.throwsAsync(
    eventually(() => job.running.shouldBeFalse(), once),
    { message: /put it in braces/ },
  );
  const plain = await t.throwsAsync(eventually(() => job.running, once));
  t.notRegex(plain.message, /braces/);
});

test("Jest's matchers tell collections apart, at any depth", (t) => {
  const collections = [
    (n) => new Set([n]),
    (n) => new Map([["a", n]]),
    (n) => new Headers({ a: n }),
    (n) => new URLSearchParams({ a: n }),
  ];
  for (const make of collections) {
    const holding = expect.objectContaining({ a: make(1) });
    const [same, other] = [{ a: make(1) }, { a: make(2) }];
    checkVerdicts(t, equal(holding), { passes: [same], fails: [other] });
    checkVerdicts(t, equal(expect.arrayContaining([holding])), {
      passes: [[same]],
      fails: [[other]],
    });
  }
  const matcher = expect.objectContaining({ a: new Set([expect.any(Number)]) });
  checkVerdicts(t, equal(matcher), { passes: [{ a: new Set([1]) }], fails: [{ a: new Set("a") }] });
});

test("Jest's testers are left as they were, even after a throw", (t) => {
  const broken = expect.arrayContaining(1);
  t.false(equal(broken).test([]).judged);
  t.deepEqual(broken.getMatcherContext().customTesters, []);
});

test("a predicate under the key test is called data", (t) => {
  const { failureMessage } = equal({ a: { test: (n) => n > 0 } }).test({ a: 1 });
  t.regex(failureMessage, /so it is data; wrap a predicate in satisfy/);
});

test("process.env has the matchers of a record", (t) => {
  const [name] = Object.keys(process.env);
  checkVerdicts(t, containKey(name), { passes: [process.env], fails: [{}] });
  t.notThrows(() => that(process.env).shouldNotContainKey("no such name").shouldNotBeEmpty());
});
