import { plainRow, show } from "./row.js";

const SCALES = [
  ["a", "b", "c"],
  [1, 2, 3],
  [1n, 2n, 3n],
  [new Date("2021-01-01"), new Date("2022-01-01"), new Date("2023-01-01")],
];

export const orderingRows = SCALES.flatMap(([low, mid, high]) => [
  plainRow("beGreaterThan", [mid], `be greater than ${show(mid)}`, { fails: mid, passes: high }),
  plainRow("beGreaterThanEqualTo", [mid], `be greater than or equal to ${show(mid)}`, {
    fails: low,
    passes: mid,
  }),
  plainRow("beLessThan", [mid], `be less than ${show(mid)}`, { fails: mid, passes: low }),
  plainRow("beLessThanEqualTo", [mid], `be less than or equal to ${show(mid)}`, {
    fails: high,
    passes: mid,
  }),
  plainRow("beInInclusiveRange", [low, mid], `be in the range [${show(low)}, ${show(mid)}]`, {
    fails: high,
    passes: mid,
  }),
  plainRow("beInExclusiveRange", [low, mid], `be in the range [${show(low)}, ${show(mid)})`, {
    fails: mid,
    passes: low,
  }),
]);
