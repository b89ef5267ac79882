import test from "ava";
import { expect } from "expect";
import {
  beIn,
  beUndefined,
  configure,
  contain,
  containDuplicates,
  containExactlyInAnyOrder,
  differences,
  equal,
  matchElements,
} from "../../src/index.js";
import { checkVerdicts, mustBe, plainMessage } from "../support/verdicts.js";
import { bare } from "./cases/fixtures.js";
import { areEqual } from "./outcome.js";

function configured(t, settings) {
  const before = configure(settings);
  t.teardown(() => configure(before));
}
const ignoreUndefined = { ignoreUndefined: true };

test.serial("ignoreUndefined takes a missing key, or a hole, for undefined", (t) => {
  const pairs = [
    [{ a: 1, b: undefined }, { a: 1 }],
    [{ toString: undefined }, { other: undefined }],
    [
      [, 1],
      [undefined, 1],
    ],
    [new Set([{ a: undefined }, { b: 1 }]), new Set([{ b: 1, c: undefined }, {}])],
    [new Error("x", { cause: undefined }), new Error("x")],
  ];
  for (const [first, second] of pairs) {
    t.true(areEqual(first, second, ignoreUndefined) && areEqual(second, first, ignoreUndefined));
    t.false(areEqual(first, second));
  }
  t.true(areEqual([, 1], [1, undefined], { ...ignoreUndefined, ignoreOrder: true }));
  t.true(areEqual({}, { a: beUndefined() }, ignoreUndefined));
  t.false(areEqual({ a: null }, {}, ignoreUndefined));
  t.false(areEqual([undefined], [], ignoreUndefined));
  t.false(areEqual(new Map([["a", undefined]]), new Map(), ignoreUndefined));
});

test.serial("a message leaves out the keys that ignoreUndefined waives", (t) => {
  const message = plainMessage(t, { a: undefined, b: 1 }, equal({ c: undefined }, ignoreUndefined));
  t.deepEqual(message.split("\n").slice(1), ["  at .b", "    unexpected: 1"]);
});

test.serial("the project's options hold in every matcher, and a call's own win", (t) => {
  configured(t, { equality: { ignoreClass: true, ignoreUndefined: true } });
  const [loose, wanted] = [bare({ a: 1, b: undefined }), { a: 1 }];
  checkVerdicts(t, equal(wanted), { passes: [loose], fails: [bare({ a: 2 })] });
  checkVerdicts(t, contain(wanted), { passes: [[loose], new Set([loose])], fails: [[{}]] });
  checkVerdicts(t, beIn([wanted]), { passes: [loose], fails: [{}] });
  checkVerdicts(t, containDuplicates(), { passes: [[loose, wanted]], fails: [[loose, {}]] });
  checkVerdicts(t, containExactlyInAnyOrder([{}, wanted]), { passes: [[loose, {}]] });
  t.deepEqual(differences(loose, wanted), []);
  t.true(areEqual(loose, wanted, { ignoreOrder: true }));
  t.false(areEqual(loose, wanted, { ignoreClass: false }));
  t.false(areEqual(loose, wanted, { ignoreUndefined: false }));
});

test.serial("configure hands back what restores the options, and refuses wrong ones", (t) => {
  const before = configure({ equality: { tolerance: 1 }, strict: true });
  t.throws(() => configure({ equality: { ignoreClass: 1 } }), {
    message: mustBe("ignoreClass", "a boolean", "1"),
  });
  t.throws(() => configure({ equality: { ignoreclass: true } }), {
    message: /^The argument "equality"/,
  });
  t.true(areEqual(1, 2));
  t.like(configure(before), { equality: { tolerance: 1 }, strict: true });
  t.false(areEqual(1, 2));
  t.false(configure({}).strict);
});

test.serial("strict mode cannot judge two Blobs that nothing visible tells apart", (t) => {
  const [first, second, longer] = ["a", "b", "cc"].map((text) => new Blob([text]));
  checkVerdicts(t, equal(first), { passes: [first], fails: [second] });
  configured(t, { strict: true });
  checkVerdicts(t, equal(first), { passes: [first], fails: [longer, "a"], cannotJudge: [second] });
  checkVerdicts(t, equal({ n: 1, first }), {
    fails: [{ n: 2, first: second }],
    cannotJudge: [{ n: 1, first: second }],
  });
  checkVerdicts(t, contain(first), {
    passes: [[second, first]],
    fails: [[longer]],
    cannotJudge: [[second]],
  });
  checkVerdicts(t, equal(new Response("a")), {
    fails: [new Response("a", { status: 404 })],
    cannotJudge: [new Response("b")],
  });
  t.regex(
    plainMessage(t, second, equal(first)),
    /strict mode: compare what await ….text\(\) gives/,
  );
});

test.serial("no option makes matchElements ignore the order of its patterns", (t) => {
  configured(t, { equality: { ignoreOrder: true } });
  checkVerdicts(t, matchElements([1, [2, 3]]), { passes: [[1, [3, 2]]], fails: [[[2, 3], 1]] });
});

test.serial("no option makes a matcher's own fields count as data", (t) => {
  configured(t, { equality: { ignoreClass: true, ignoreUndefined: true } });
  const byHand = { test: ({ a }) => ({ passed: a === 1 }) };
  for (const matcher of [expect.objectContaining({ a: 1 }), byHand]) {
    checkVerdicts(t, equal(matcher), { passes: [{ a: 1 }], fails: [{ a: 2 }] });
  }
});

test.serial("under ignoreOrder, a list of two among members is no entry", (t) => {
  configured(t, { equality: { ignoreOrder: true } });
  checkVerdicts(t, contain([1, 2]), { passes: [[[2, 1]]], fails: [[[2, 2]]] });
});
