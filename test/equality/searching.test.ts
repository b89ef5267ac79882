import test from "ava";
import {
  configure,
  contain,
  containAll,
  containAny,
  containExactlyInAnyOrder,
  containExactlyInOrder,
} from "../../src/index.js";
import { checkVerdicts } from "../support/verdicts.js";
import { hidden, range, withProps } from "./cases/fixtures.js";
import { check } from "./twins.js";

// The look-ups and hashes that spare a comparison must give its verdict.

function under(equality, block) {
  configure({ equality });
  try {
    block();
  } finally {
    configure({ equality: {} });
  }
}

test("every bit pattern of NaN has one hash", (t) => {
  const floats = (bits) => new Float64Array(BigUint64Array.of(bits).buffer);
  const pair = () => [0x7ff8000000000000n, 0xfff8000000000001n].map(floats);
  check(t, "arrays", pair, true);
  check(t, "numbers", () => pair().map(([nan]) => ({ nan })), true);
});

test("no look-up takes one zero for the other", (t) => {
  checkVerdicts(t, contain(-0), { passes: [[-0]], fails: [new Set([0]), [0]] });
  const many = range(20, (n) => n + 1);
  for (const zero of [0, -0]) {
    const [passes, fails] = [[[...many, zero]], [[...many, -zero]]];
    checkVerdicts(t, containExactlyInAnyOrder([zero, ...many]), { passes, fails });
  }
});

test("a Map's entries count, whatever they hold and whatever its methods say", (t) => {
  check(t, "undefined", () => range(2, () => new Map([["a", undefined]])), true);
  const lying = (n) => hidden(new Map([["a", n]]), "get", () => 0);
  check(t, "twins", () => [lying(1), lying(1)], true);
  check(t, "others", () => [lying(0), lying(1)], false);
});

test("an ignored key of a sparse array is no member", (t) => {
  const options = { ignoreOrder: true, ignoreKeys: ["note"] };
  check(t, "a note", () => [withProps([, 1], { note: "a" }), [1, ,]], true, options);
});

test("a list does not go on with undefined", (t) => {
  checkVerdicts(t, containExactlyInOrder([1, undefined]), { fails: [[1]] });
  checkVerdicts(t, containExactlyInOrder([1]), { fails: [[1, undefined]] });
});

test("the project's options reach members that are the same, or in the same place", (t) => {
  under({ using: (actual) => (actual === 1 ? false : undefined) }, () => {
    checkVerdicts(t, containExactlyInOrder([1]), { fails: [[1]] });
    checkVerdicts(t, containAny([2]), { passes: [[2]], fails: [[3]] });
  });
});

test("ignoreOrder reaches a pair in a list, and never swaps a Map's key with its value", (t) => {
  under({ ignoreOrder: true }, () => {
    const pairs = [["b", "a"]];
    checkVerdicts(t, containAll([["a", "b"]]), { passes: [pairs], fails: [new Map(pairs)] });
    checkVerdicts(t, containExactlyInOrder([["a", "b"]]), {
      passes: [pairs],
      fails: [new Map(pairs)],
    });
  });
});
