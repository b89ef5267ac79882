import { array, row, set } from "./row.js";

function boundRows(of) {
  // The extreme stands second in each sample.
  const extremeRow =
    (name, beside) =>
    (matcher, args, phrase, { fails, passes }) =>
      row(
        matcher,
        args,
        [of(beside, fails), `should have ${phrase}, but its ${name} is ${fails}, at index 1`],
        [of(beside, passes), `should not have ${phrase}, but its ${name} is ${passes}, at index 1`],
      );
  const [min, max] = [extremeRow("minimum", 9), extremeRow("maximum", 0)];
  return [
    min("haveLowerBound", [2], "the lower bound 2", { fails: 1, passes: 2 }),
    min("haveMin", [2], "the minimum 2", { fails: 3, passes: 2 }),
    min("haveMinInInclusiveRange", [1, 2], "a minimum in the range [1, 2]", {
      fails: 3,
      passes: 2,
    }),
    min("haveMinInExclusiveRange", [1, 2], "a minimum in the range [1, 2)", {
      fails: 2,
      passes: 1,
    }),
    max("haveUpperBound", [2], "the upper bound 2", { fails: 3, passes: 2 }),
    max("haveMax", [2], "the maximum 2", { fails: 1, passes: 2 }),
    max("haveMaxInInclusiveRange", [1, 2], "a maximum in the range [1, 2]", {
      fails: 3,
      passes: 2,
    }),
    max("haveMaxInExclusiveRange", [1, 2], "a maximum in the range [1, 2)", {
      fails: 2,
      passes: 1,
    }),
  ];
}

function sortRows(of) {
  const sortRow = (matcher, args, phrase, [first, second, third]) =>
    row(
      matcher,
      args,
      [
        of(first, third, second),
        `should be ${phrase}, but is out of order at index 2`,
        `at [1]: ${third}`,
        `at [2]: ${second}`,
      ],
      [of(first, second, third), `should not be ${phrase}`],
    );
  const byMagnitude = (first, second) => Math.abs(first) - Math.abs(second);
  return [
    sortRow("beSortedAscending", [], "sorted ascending", [1, 2, 10]),
    sortRow("beSortedDescending", [], "sorted descending", [10, 2, 1]),
    sortRow("beMonotonicallyIncreasing", [], "monotonically increasing", [1, 2, 10]),
    sortRow("beMonotonicallyDecreasing", [], "monotonically decreasing", [10, 2, 1]),
    sortRow("beStrictlyIncreasing", [], "strictly increasing", [1, 2, 10]),
    sortRow("beStrictlyDecreasing", [], "strictly decreasing", [10, 2, 1]),
    sortRow("beSortedBy", [byMagnitude], "sorted by byMagnitude", [1, -2, 3]),
  ];
}

export const orderedMemberRows = [array, set].flatMap((of) => [...boundRows(of), ...sortRows(of)]);
