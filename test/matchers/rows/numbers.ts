import { BUT_WAS, plainRow, row } from "./row.js";

const signRows = (of) => [
  plainRow("bePositive", [], "be positive", { fails: of(0), passes: of(1) }),
  plainRow("beNegative", [], "be negative", { fails: of(0), passes: of(-1) }),
  plainRow("beZero", [], "be zero", { fails: of(1), passes: of(0) }),
  plainRow("beEven", [], "be even", { fails: of(3), passes: of(4) }),
  plainRow("beOdd", [], "be odd", { fails: of(4), passes: of(-3) }),
];

export const numberRows = [
  ...signRows(Number),
  ...signRows(BigInt),
  plainRow("beNaN", [], "be NaN", { fails: 1, passes: NaN }),
  plainRow("beFinite", [], "be finite", { fails: Infinity, passes: 1.5 }),
  plainRow("beAnInteger", [], "be an integer", { fails: 1.5, passes: 3 }),
  row(
    "beCloseTo",
    [2, { absolute: 0.5 }],
    [1, "should be close to 2", BUT_WAS, "difference: 1", "tolerance: { absolute: 0.5 }"],
    [2.5, "should not be close to 2", BUT_WAS, "difference: 0.5", "tolerance: { absolute: 0.5 }"],
  ),
  plainRow(
    "beInInclusiveRangeWithTolerance",
    [1, 5, 0.5],
    "be in the range [1, 5], with a tolerance of 0.5",
    { fails: 5.75, passes: 5.5 },
  ),
  plainRow(
    "beInExclusiveRangeWithTolerance",
    [1, 5, 0.5],
    "be in the range [1, 5), with a tolerance of 0.5",
    { fails: 5.5, passes: 0.5 },
  ),
];
