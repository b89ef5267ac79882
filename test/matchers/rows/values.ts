import { beSameAs } from "../../../src/index.js";
import { BUT_WAS, plainRow, row, show } from "./row.js";

const PRIMITIVES = [
  ["a", "b"],
  [1, 2],
  [1n, 2n],
  [true, false],
];

const AT_ONE_PLACE = ", but differs in 1 place";

/** A maker of equal objects, an unequal one, and how a message tells them apart. */
const OBJECTS = [
  [() => [1], [2], AT_ONE_PLACE, ["at [0]", "  expected: 1", "  but was:  2"]],
  [() => new Set([1]), new Set([2]), "", ["missing (1):    1", "unexpected (1): 2"]],
  [
    () => new Map([["a", 1]]),
    new Map([["a", 2]]),
    AT_ONE_PLACE,
    ['at .get("a")', "  expected: 1", "  but was:  2"],
  ],
  [
    () => new Date(0),
    new Date(1),
    "",
    ["expected: Date(1970-01-01T00:00:00.000Z)", "but was:  Date(1970-01-01T00:00:00.001Z)"],
  ],
];

function primitiveRows([passes, fails]) {
  return [
    plainRow("equal", [passes], `equal ${show(passes)}`, { fails, passes }),
    plainRow("looselyEqual", [passes], `loosely equal ${show(passes)}`, { fails, passes }),
    plainRow("beSameAs", [passes], `be the same as ${show(passes)}`, { fails, passes }),
    // The bare bridges: `should` and `shouldNot`.
    plainRow("", [beSameAs(passes)], `be the same as ${show(passes)}`, { fails, passes }),
    ...sharedRows(passes, fails),
  ];
}

function objectRows([make, other, but, facts]) {
  const one = make();
  const equalRow = (matcher, verb) =>
    row(
      matcher,
      [make()],
      [other, `should ${verb} the expected value${but}`, ...facts],
      [one, `should not ${verb} the expected value`],
    );
  const sameRow = (matcher, argument) =>
    row(
      matcher,
      [argument],
      [
        make(),
        "should be the same as the expected value",
        BUT_WAS,
        "note: they are equal, but are two objects",
      ],
      [one, "should not be the same as the expected value"],
    );
  return [
    equalRow("equal", "equal"),
    equalRow("looselyEqual", "loosely equal"),
    sameRow("beSameAs", one),
    sameRow("", beSameAs(one)),
    ...sharedRows(one, other),
  ];
}

function sharedRows(passes, fails) {
  const isChosen = (value) => value === passes;
  return [
    plainRow("satisfy", [isChosen], "satisfy isChosen", { fails, passes }),
    plainRow("beIn", [[null, passes]], `be in [null, ${show(passes)}]`, { fails, passes }),
  ];
}

export const valueRows = [
  ...PRIMITIVES.flatMap(primitiveRows),
  ...OBJECTS.flatMap(objectRows),
  plainRow("beTrue", [], "be true", { fails: false, passes: true }),
  plainRow("beFalse", [], "be false", { fails: true, passes: false }),
];
