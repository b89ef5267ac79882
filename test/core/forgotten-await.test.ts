import test from "ava";
import { expect } from "expect";
import { mock } from "node:test";
import * as m from "../../src/index.js";
import { checkVerdicts, plainMessage } from "../support/verdicts.js";

const [promise, other] = [Promise.resolve(null), Promise.resolve(null)];

m.configure({ strict: true });

test.serial("by default a promise is a value like any other", (t) => {
  const before = m.configure({ strict: undefined });
  t.teardown(() => m.configure(before));
  checkVerdicts(t, m.beSome(), { passes: [promise] });
});

test("strict mode cannot judge a promise under a matcher that is not about promises", (t) => {
  const matchers = [
    m.beSome(),
    m.beTruthy(),
    m.beNull(),
    m.beOfType("object"),
    m.beFrozen(),
    m.equal(null),
    m.beSameAs(null),
    m.beIn([1]),
    m.looselyEqual(1),
    m.satisfy(() => true),
    m.not(m.beNone()),
    m.anyOf(m.beSome(), m.beNull()),
    m.why(m.beSome(), "it was saved"),
  ];
  for (const matcher of matchers) checkVerdicts(t, matcher, { cannotJudge: [promise] });
  checkVerdicts(t, m.beSome(), { cannotJudge: [{ then() {} }], passes: [{ then: 1 }] });
  checkVerdicts(t, m.equal(promise), { cannotJudge: [null] });
  checkVerdicts(t, m.satisfyForAll(m.beSome()), { cannotJudge: [[promise]] });
  checkVerdicts(t, m.matchFields({ user: m.beSome() }), { cannotJudge: [{ user: promise }] });
  t.deepEqual(plainMessage(t, promise, m.beSome()).split("\n"), [
    "it should not be null or undefined, but cannot be judged: it is a promise",
    "  but was: [Promise]",
    "  strict mode: await it first, or use shouldResolve or shouldReject",
  ]);
});

test("its class, its identity and its ending are still judged", async (t) => {
  const own = m.defineMatcher({
    phrase: "be this one",
    takesPromises: true,
    judge: (value) => value === promise,
  });
  for (const matcher of [
    m.beSameAs(promise),
    m.equal(promise),
    m.beIn(new Set([promise])),
    m.allOf(own),
  ]) {
    checkVerdicts(t, matcher, { passes: [promise], fails: [other] });
  }
  checkVerdicts(t, m.beInstanceOf(Promise), { passes: [promise] });
  checkVerdicts(t, m.not(m.beInstanceOf(Promise)), { fails: [promise] });
  for (const part of [promise, m.beInstanceOf(Promise), expect.any(Promise)]) {
    checkVerdicts(t, m.matchFields({ ready: part }), { passes: [{ ready: promise }] });
    checkVerdicts(t, m.equal(part), { passes: [promise] });
  }
  const wait = mock.fn((given) => given);
  wait(promise);
  m.that(wait).shouldHaveBeenCalledWith(promise).shouldHaveReturnedWith(promise);
  t.is((await m.that(promise).shouldResolve(null)).value, null);
});
