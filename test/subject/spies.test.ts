import { mock } from "node:test";
import test from "ava";
import sinon from "sinon";
import {
  bePositive,
  haveBeenCalled,
  haveBeenCalledTimes,
  haveBeenCalledWith,
  haveBeenLastCalledWith,
  haveReturnedWith,
  matchFields,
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

  test(`${name}: a call that is still running has returned nothing`, (t) => {
    const spy = mockOf(() => verdictOf(haveReturnedWith(undefined), spy));
    t.false(spy());
  });
}

test("the records that Jest and Vitest keep", (t) => {
  const results = [
    { type: "return", value: 1 },
    { type: "throw", value: 2 },
    { type: "incomplete" },
  ];
  const spy = Object.assign(() => {}, {
    _isMockFunction: true,
    mock: { calls: [["a"], [], [], ["b"]], results },
  });
  passes(t, () => that(spy).shouldHaveBeenCalledTimes(4).shouldHaveBeenLastCalledWith("b"));
  t.deepEqual(
    [1, 2, undefined].map((value) => verdictOf(haveReturnedWith(value), spy)),
    [true, false, false],
  );
  t.regex(
    haveReturnedWith(3).test(spy).failureMessage,
    /call 1 returned: 1\n[^]*call 2 threw: 2\n[^]*call 3 incomplete/,
  );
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
    {},
    ...lookAlikes.map((fields) => Object.assign(() => {}, fields)),
  ]) {
    for (const matcher of [
      haveBeenCalled(),
      haveBeenCalledTimes(0),
      haveBeenCalledWith(),
      haveBeenLastCalledWith(),
      haveReturnedWith(1),
    ]) {
      t.regex(
        failureOf(t, () => that(value).shouldNot(matcher)).message,
        /it is not a (mock|function)/,
      );
    }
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
  isMistake(t, () => haveReturnedWith(), 'The argument "pattern" is missing');
});
