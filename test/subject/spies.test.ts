import { mock } from "node:test";
import test from "ava";
import * as jest from "jest-mock";
import sinon from "sinon";
import { vi as vitest } from "vitest";
import {
  bePositive,
  haveBeenCalled,
  haveBeenCalledAfter,
  haveBeenCalledBefore,
  haveBeenCalledOnceWith,
  haveBeenCalledTimes,
  haveBeenCalledWith,
  haveBeenLastCalledWith,
  haveBeenNthCalledWith,
  haveReturnedWith,
  haveThrown,
  matchFields,
  satisfy,
  that,
} from "../../src/index.js";
import { failureOf } from "../support/failures.js";
import { fails, isMistake, passes, throwing, verdictOf } from "./support/verdicts.js";

const LIBRARIES = {
  "node:test's mock.fn": (body) => mock.fn(body),
  "node:test's mock.method": (body) => mock.method({ body }, "body"),
  "sinon.spy": (body) => sinon.spy(body),
  "sinon.stub": (body) => sinon.stub().callsFake(body),
  "sinon.fake": (body) => sinon.fake(body),
  "Jest's fn": (body) => jest.fn(body),
  "Jest's spyOn": (body) => jest.spyOn({ body }, "body"),
  "Vitest's fn": (body) => vitest.fn(body),
  "Vitest's spyOn": (body) => vitest.spyOn({ body }, "body"),
};

for (const [name, mockOf] of Object.entries(LIBRARIES)) {
  test(`${name}: counts`, (t) => {
    const spy = mockOf(() => {});
    const matchers = [
      haveBeenCalled(),
      haveBeenCalledTimes(0),
      haveBeenCalledTimes(1),
      haveBeenCalledWith(),
      haveBeenLastCalledWith(),
      haveReturnedWith(undefined),
    ];
    const verdicts = () => matchers.map((matcher) => verdictOf(matcher, spy));
    t.deepEqual(verdicts(), [false, true, false, false, false, false]);
    spy();
    t.deepEqual(verdicts(), [true, false, true, true, true, true]);
    spy(1);
    t.deepEqual(verdicts(), [true, false, false, true, false, true]);
  });

  test(`${name}: arguments match whole, one pattern for each`, (t) => {
    const spy = mockOf(() => {});
    spy({ a: 1, admin: true });
    spy("other");
    spy("kim", 2);
    const cases = [
      [[{ a: 1, admin: true }], true, false],
      [[{ a: 1 }], false, false],
      [[matchFields({ a: 1 })], true, false],
      [[/^k/, bePositive()], true, true],
      [["other"], true, false],
      [["kim"], false, false],
      [["kim", 2, undefined], false, false],
      [[bePositive(), 2], "cannot judge", "cannot judge"],
    ];
    for (const [patterns, ever, last] of cases) {
      t.is(verdictOf(haveBeenCalledWith(...patterns), spy), ever);
      t.is(verdictOf(haveBeenLastCalledWith(...patterns), spy), last);
    }
  });

  test(`${name}: a call that threw returned nothing`, (t) => {
    const error = new Error("down");
    const spy = mockOf((action) => action());
    t.throws(() => spy(throwing(error)));
    spy(() => ({ id: 1, more: 2 }));
    for (const pattern of [undefined, error, { id: 1 }])
      t.false(verdictOf(haveReturnedWith(pattern), spy));
    t.true(verdictOf(haveReturnedWith({ id: bePositive(), more: 2 }), spy));
    fails(
      t,
      () => that(spy).shouldHaveReturnedWith(null),
      "spy should have returned null",
      '  call 1 threw: Error("down")',
      "  call 2 returned: { id: 1, more: 2 }",
    );
  });

  test(`${name}: one call by its number, and the only call`, (t) => {
    const spy = mockOf(() => {});
    const matchers = [
      haveBeenCalledOnceWith("kim"),
      haveBeenCalledOnceWith(),
      haveBeenNthCalledWith(1, /^k/),
      haveBeenNthCalledWith(2, "kim", 2),
      haveBeenNthCalledWith(2),
    ];
    const verdicts = () => matchers.map((matcher) => verdictOf(matcher, spy));
    t.deepEqual(verdicts(), [false, false, false, false, false]);
    spy("kim");
    t.deepEqual(verdicts(), [true, false, true, false, false]);
    spy("kim", 2);
    t.deepEqual(verdicts(), [false, false, true, true, false]);
  });

  test(`${name}: what a call threw`, (t) => {
    const spy = mockOf((action) => action());
    const matchers = [
      haveThrown(),
      haveThrown(RangeError),
      haveThrown(RangeError, /^only/),
      haveThrown("2 left"),
      haveThrown({ code: 7 }),
      haveThrown(TypeError),
      haveThrown("3 left"),
    ];
    const verdicts = () => matchers.map((matcher) => verdictOf(matcher, spy));
    const error = Object.assign(new RangeError("only 2 left"), { code: 7 });
    spy(() => error);
    t.false(verdicts().some((verdict) => verdict !== false));
    t.throws(() => spy(throwing(error)));
    t.deepEqual(verdicts(), [true, true, true, true, true, false, false]);
  });

  test(`${name}: a promise hides what an async mock returned or threw`, async (t) => {
    const spy = mockOf(async () => 3);
    const promise = spy();
    await promise;
    for (const matcher of [haveReturnedWith(3), haveReturnedWith({ a: 1 }), haveThrown()]) {
      t.is(verdictOf(matcher, spy), "cannot judge");
    }
    t.true(verdictOf(haveReturnedWith(promise), spy));
    t.true(verdictOf(haveReturnedWith(satisfy((value) => value instanceof Promise)), spy));
    t.false(verdictOf(haveReturnedWith(Promise.resolve(3)), spy));
  });

  test(`${name}: an argument's own keys count`, (t) => {
    const spy = mockOf(() => {});
    spy(Object.assign([1], { total: 9 }));
    t.false(verdictOf(haveBeenCalledWith([1]), spy));
    t.true(verdictOf(haveBeenCalledWith(matchFields([1])), spy));
  });

  test(`${name}: the order of two mocks`, (t) => {
    const verdicts = (calls) => {
      const mocks = { a: mockOf(() => {}), b: mockOf(() => {}) };
      for (const which of calls) mocks[which]();
      return [haveBeenCalledBefore, haveBeenCalledAfter].map((order) =>
        verdictOf(order(mocks.b), mocks.a),
      );
    };
    const UNJUDGED = "cannot judge";
    const expected = {
      ab: [true, false],
      aabb: [true, false],
      ba: [false, true],
      aba: [true, UNJUDGED],
      bab: [UNJUDGED, true],
      a: [UNJUDGED, false],
      b: [false, false],
      "": [false, false],
    };
    for (const [calls, both] of Object.entries(expected)) {
      t.deepEqual(verdicts(calls), name.startsWith("node") ? [UNJUDGED, UNJUDGED] : both, calls);
    }
  });

  test(`${name}: a call that is still running has returned nothing`, (t) => {
    const spy = mockOf(() => verdictOf(haveReturnedWith(undefined), spy));
    t.false(spy());
  });
}

test("a mocked class is a mock", (t) => {
  function Kennel(size) {
    if (size < 0) throw new RangeError("too small");
    this.size = size;
  }
  class Dog extends Kennel {}
  for (const Mocked of [mock.fn(Dog), sinon.spy(Dog), vitest.fn(Dog), jest.fn(Kennel)]) {
    new Mocked(2);
    passes(t, () => that(Mocked).shouldHaveBeenCalledOnceWith(2).shouldNotHaveThrown());
    t.throws(() => new Mocked(-1));
    passes(t, () => that(Mocked).shouldHaveBeenNthCalledWith(2, -1).shouldHaveThrown(RangeError));
    failureOf(t, () => that(Mocked).shouldNotHaveBeenCalledTimes(2));
  }
});

test("a call that is still running is named so", (t) => {
  const spy = jest.fn(() => haveReturnedWith(3).test(spy).failureMessage);
  t.regex(spy(), /call 1 incomplete/);
});

test("mocks that are numbered apart have no order", (t) => {
  const pairs = [
    [jest.fn(), vitest.fn()],
    [sinon.spy(), jest.fn()],
    [sinon.spy(), mock.fn()],
    [sinon.createSandbox().spy(), sinon.createSandbox().spy()],
    [new jest.ModuleMocker(globalThis).fn(), new jest.ModuleMocker(globalThis).fn()],
  ];
  for (const [first, second] of pairs) {
    first();
    second();
    t.is(verdictOf(haveBeenCalledBefore(second), first), "cannot judge");
    t.is(verdictOf(haveBeenCalledAfter(second), first), "cannot judge");
  }
  const [stub, spy] = [sinon.stub(), sinon.spy()];
  stub.withArgs(2).returns(0);
  stub(1);
  spy();
  stub(2);
  passes(t, () => that(stub.withArgs(2)).shouldHaveBeenCalledAfter(spy));
});

test("the messages about one call, a throw and an order", (t) => {
  const [open, send] = [jest.fn(), jest.fn()];
  send("ann");
  open();
  fails(
    t,
    () => that(send).shouldHaveBeenNthCalledWith(2, "bo"),
    'send should have had call 2 with ("bo"), but was called 1 time',
    '  call 1: ("ann")',
  );
  fails(
    t,
    () => that(send).shouldNotHaveBeenNthCalledWith(1, "ann"),
    'send should not have had call 1 with ("ann")',
    '  call 1: ("ann")',
  );
  fails(
    t,
    () => that(send).shouldHaveBeenCalledOnceWith("bo"),
    'send should have been called once with ("bo")',
    '  call 1: ("ann")',
    '    at [0]: should equal "bo"',
    '      but was: "ann"',
  );
  fails(
    t,
    () => that(open).shouldHaveBeenCalledBefore(send),
    "open should have been called before the other mock",
    `  the other's call 1: ("ann")`,
    "  its call 1: ()",
    "  given: send",
  );
  fails(
    t,
    () => that(open).shouldNotHaveBeenCalledAfter(send),
    "open should not have been called after the other mock",
    `  the other's call 1: ("ann")`,
    "  its call 1: ()",
    "  given: send",
  );
  fails(
    t,
    () => that(open).shouldHaveThrown(),
    "open should have thrown",
    "  call 1 returned: undefined",
  );
  for (const name of "abcd") send(name);
  t.regex(haveBeenCalledBefore(send).test(open).failureMessage, /alternate[^]*… and 2 more calls$/);
  const [first, second] = [mock.fn(), mock.fn()];
  fails(
    t,
    () => that(first).shouldNotHaveBeenCalledBefore(second),
    "first should not have been called before the other mock, but cannot be judged: node:test records no order of calls",
    "  note: have both mocks push to one array, and assert on that",
    "  given: second",
  );
  const read = mock.fn(function parse() {
    throw new Error("closed");
  });
  t.throws(read);
  t.regex(
    failureOf(t, () => that(read).shouldNotHaveThrown()).message,
    /^read should not have thrown\n {2}call 1 threw: Error\("closed"\)\n {4}thrown in: .*parse \(spies\.test\.ts:\d+\)$/,
  );
  const load = mock.fn(async () => 3);
  load();
  t.regex(
    failureOf(t, () => that(load).shouldNotHaveReturnedWith(3)).message,
    /^load should not have returned 3, but cannot be judged\n {2}call 1 returned: .*\n {4}note: a promise hides how it ends: use await that\(promise\)\.shouldResolve/,
  );
});

test("a search ends at the first match, and a failure judges each call once", (t) => {
  const spy = mock.fn();
  for (const n of [1, 2, 3]) spy(n);
  const seen = [];
  const isSmall = satisfy((n) => seen.push(n) > 0 && n < 3);
  that(spy).shouldHaveBeenCalledWith(isSmall);
  t.deepEqual(seen.splice(0), [1]);
  t.regex(failureOf(t, () => that(spy).shouldNotHaveBeenCalledWith(isSmall)).message, /call 2/);
  t.deepEqual(seen, [1, 2, 3]);
});

test("the messages list the actual calls", (t) => {
  const [idle, send] = [mock.fn(), mock.fn((to) => to)];
  send("ann", { urgent: true });
  send("bo");
  fails(
    t,
    () => that(idle).shouldHaveBeenCalled(),
    "idle should have been called, but was never called",
  );
  fails(
    t,
    () => that(idle).shouldHaveBeenCalledWith(1),
    "idle should have been called with (1), but was never called",
  );
  fails(
    t,
    () => that(send).shouldNotHaveBeenCalled(),
    "send should not have been called, but was called 2 times",
    '  call 1: ("ann", { urgent: true })',
    '  call 2: ("bo")',
  );
  fails(
    t,
    () => that(send).shouldHaveBeenCalledTimes(1),
    "send should have been called 1 time, but was called 2 times",
    '  call 1: ("ann", { urgent: true })',
    '  call 2: ("bo")',
  );
  fails(
    t,
    () => that(send).shouldHaveBeenCalledWith("ann", { urgent: false }),
    'send should have been called with ("ann", { urgent: false })',
    '  call 1: ("ann", { urgent: true })',
    "    at [1].urgent: should equal false",
    "      but was: true",
    '  call 2: ("bo")',
  );
  fails(
    t,
    () => that(send).shouldNotHaveBeenCalledWith(/^b/),
    "send should not have been called with (/^b/)",
    '  call 2: ("bo")',
  );
  fails(
    t,
    () => that(send).shouldHaveBeenLastCalledWith("ann"),
    'send should have been last called with ("ann")',
    '  call 2: ("bo")',
    '    at [0]: should equal "ann"',
    '      but was: "bo"',
  );
  fails(
    t,
    () => that(send).shouldNotHaveBeenLastCalledWith(bePositive()),
    "send should not have been last called with (<should be positive>), but cannot be judged",
    '  call 2: ("bo")',
    "    at [0]: should be positive, but cannot be judged: it is not a number or a bigint",
    '      but was: "bo"',
  );
  fails(
    t,
    () => that(send).shouldNotHaveReturnedWith("bo"),
    'send should not have returned "bo"',
    '  call 2 returned: "bo"',
  );
});

test("what is no mock passes neither a method nor its negation", (t) => {
  const send = () => {};
  fails(
    t,
    () => that(send).shouldNotHaveBeenCalled(),
    "send should not have been called, but cannot be judged: it is not a mock of node:test, Jest, Vitest or Sinon",
    "  but was: [function send]",
  );
  const service = { send };
  mock.method(service, "send").mock.restore();
  const lookAlikes = [
    { mock: { calls: [] } },
    { mock: null },
    { callCount: 0, getCalls: () => [] },
  ];
  for (const value of [
    service.send,
    undefined,
    null,
    {},
    ...lookAlikes.map((fields) => Object.assign(() => {}, fields)),
  ]) {
    for (const matcher of [
      haveBeenCalled(),
      haveBeenCalledTimes(0),
      haveBeenCalledWith(),
      haveBeenLastCalledWith(),
      haveReturnedWith(1),
      haveBeenNthCalledWith(1),
      haveBeenCalledOnceWith(),
      haveThrown(),
      haveBeenCalledBefore(jest.fn()),
      haveBeenCalledAfter(jest.fn()),
    ]) {
      t.regex(
        failureOf(t, () => that(value).shouldNot(matcher)).message,
        /it is not a (mock|function)/,
      );
    }
  }
});

test("other calls beside it do not change the verdict on a call", (t) => {
  const unreadable = Object.defineProperty({}, "a", {
    get: throwing(new Error()),
    enumerable: true,
  });
  const cases = [
    [NaN, NaN, true],
    [0, -0, false],
    [{ a: NaN }, { a: NaN }, true],
    [{ a: 1 }, { a: 2 }, false],
    [{}, { a: undefined }, false],
    [{ a: 1 }, { asymmetricMatch: () => true, sample: 1 }, true],
    [new Map([["a", 1]]), { a: 1 }, "cannot judge"],
    [unreadable, { a: 1 }, "cannot judge"],
  ];
  for (const [argument, pattern, verdict] of cases) {
    const spy = mock.fn();
    spy(argument);
    t.is(verdictOf(haveBeenCalledWith(pattern), spy), verdict);
    spy();
    t.is(verdictOf(haveBeenCalledWith(pattern), spy), verdict);
  }
});

test("an argument that cannot be read gives the cause", (t) => {
  const [spy, cause] = [mock.fn(), new Error("broken")];
  spy(Object.defineProperty({}, "a", { get: throwing(cause), enumerable: true }));
  t.is(failureOf(t, () => that(spy).shouldNotHaveBeenCalledWith({ a: 1 })).cause, cause);
});

test("mistakes", (t) => {
  isMistake(
    t,
    () => haveBeenCalled("kim"),
    "haveBeenCalled takes no argument: use haveBeenCalledWith or haveBeenCalledTimes",
  );
  isMistake(t, () => haveBeenCalledTimes(-1), /"times" must be a whole number/, RangeError);
  isMistake(t, () => haveBeenCalledTimes(), /"times" must be a number/);
  isMistake(t, () => haveBeenNthCalledWith(0), /"n" must be a whole number, 1 or more/, RangeError);
  isMistake(t, () => haveBeenNthCalledWith("kim"), /"n" must be a number/);
  for (const other of [undefined, () => {}]) {
    isMistake(t, () => haveBeenCalledBefore(other), /"other" must be a mock of/);
  }
  for (const expected of [undefined, "", {}])
    isMistake(t, () => haveThrown(expected), /"expected"/);
  isMistake(t, () => haveBeenCalledWith(bePositive), /factories are called/);
  isMistake(t, () => haveReturnedWith(), 'The argument "pattern" is missing');
});
