import { plainRow, row } from "./row.js";

const textOf = (size) => "abcde".slice(0, size);
const arrayOf = (size) => [...textOf(size)];
const setOf = (size) => new Set(textOf(size));
const mapOf = (size) => new Map(arrayOf(size).entries());

const countedRow = (make, matcher, args, phrase, { fails, passes }) =>
  row(
    matcher,
    args,
    [make(fails), `should have a ${phrase}, but has ${fails}`],
    [make(passes), `should not have a ${phrase}, but has ${passes}`],
  );

function measureRows(name, make) {
  const noun = name.toLowerCase();
  return [
    [`have${name}`, [2], `${noun} of 2`, { fails: 3, passes: 2 }],
    [`haveAtLeast${name}`, [2], `${noun} of at least 2`, { fails: 1, passes: 2 }],
    [`haveAtMost${name}`, [2], `${noun} of at most 2`, { fails: 3, passes: 2 }],
    [`have${name}InInclusiveRange`, [1, 2], `${noun} in the range [1, 2]`, { fails: 3, passes: 2 }],
    [`have${name}InExclusiveRange`, [1, 2], `${noun} in the range [1, 2)`, { fails: 2, passes: 1 }],
  ].map((cells) => countedRow(make, ...cells));
}

export const sizeRows = [
  ...[textOf, arrayOf].flatMap((make) => measureRows("Length", make)),
  ...[arrayOf, setOf, mapOf].flatMap((make) => [
    ...measureRows("Size", make),
    plainRow("beEmpty", [], "be empty", { fails: make(1), passes: make(0) }),
    countedRow(make, "beSameSizeAs", [[8, 9]], "size of 2", { fails: 1, passes: 2 }),
  ]),
];
