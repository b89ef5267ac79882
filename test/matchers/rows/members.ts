import { beEven, beOdd } from "../../../src/index.js";
import { array, BUT_WAS, plainRow, row, set, show } from "./row.js";

const EXACTLY = "contain exactly the expected elements";

const memberRows = (of) => [
  row(
    "contain",
    [2],
    [of(1, 3), "should contain 2"],
    [of(1, 2), "should not contain 2, but has it at index 1"],
  ),
  row(
    "containAll",
    [[3, 1]],
    [of(1, 2), "should contain all of [3, 1]", `but was:     ${show(of(1, 2))}`, "missing (1): 3"],
    [of(1, 2, 3), "should not contain all of [3, 1]"],
  ),
  row(
    "containAny",
    [[3, 9]],
    [of(1, 2), "should contain any of [3, 9]"],
    [of(1, 3), "should not contain any of [3, 9]", BUT_WAS, "found (1): 3"],
  ),
  row(
    "beSubsetOf",
    [[1, 2, 3]],
    [
      of(1, 4),
      "should be a subset of [1, 2, 3]",
      `but was:        ${show(of(1, 4))}`,
      "unexpected (1): 4",
    ],
    [of(3, 1), "should not be a subset of [1, 2, 3]"],
  ),
  row(
    "containDuplicates",
    [],
    [of([1], [2]), "should contain duplicates"],
    [of([1], [2], [1]), "should not contain duplicates", "at [0] and [2]: [1]"],
  ),
  row(
    "containExactlyInAnyOrder",
    [["admin", "editor"]],
    [
      of("viewer", "admin"),
      `should ${EXACTLY}, in any order`,
      'missing (1):    "editor"',
      'unexpected (1): "viewer"',
    ],
    [of("editor", "admin"), `should not ${EXACTLY}, in any order`],
  ),
  row(
    "containExactlyInOrder",
    [[1, 2]],
    [
      of(1, 3),
      `should ${EXACTLY}, in order, but differs in 1 place`,
      "at [1]",
      "  expected: 2",
      "  but was:  3",
    ],
    [of(1, 2), `should not ${EXACTLY}, in order`],
  ),
  row(
    "containAllInOrder",
    [[1, 3]],
    [of(3, 1), "should contain all of [1, 3], in order, but has no 3 after index 1"],
    [of(1, 2, 3), "should not contain all of [1, 3], in order"],
  ),
  row(
    "satisfyForAll",
    [beOdd()],
    [
      of(1, 2, 3),
      "should have every element be odd, but 1 of 3 does not",
      "at [1]: should be odd",
      "  but was: 2",
    ],
    [of(1, 3), "should not have every element be odd"],
  ),
  row(
    "satisfyForAny",
    [beEven()],
    [of(1, 3), "should have at least one element be even"],
    [
      of(1, 2, 3),
      "should not have at least one element be even, but 1 of 3 does",
      "at [1]: should not be even",
      "  but was: 2",
    ],
  ),
  row(
    "matchElements",
    [[1, beOdd()]],
    [of(1, 2), "should match [1, <should be odd>]", "at [1]: should be odd", "  but was: 2"],
    [of(1, 3), "should not match [1, <should be odd>]"],
  ),
];

const map = (record) => new Map(Object.entries(record));
const [A, AB, AC, BA] = [{ a: 1 }, { a: 1, b: 2 }, { a: 1, c: 3 }, { b: 2, a: 1 }].map(map);
const butWasA = `but was:     ${show(A)}`;

const mapRows = [
  plainRow("containKey", ["b"], 'contain the key "b"', { fails: A, passes: AB }),
  row(
    "containAllKeys",
    [["b", "a"]],
    [A, 'should contain all of the keys ["b", "a"]', butWasA, 'missing (1): "b"'],
    [AB, 'should not contain all of the keys ["b", "a"]'],
  ),
  row(
    "containAnyOfKeys",
    [["b", "z"]],
    [A, 'should contain any of the keys ["b", "z"]'],
    [AB, 'should not contain any of the keys ["b", "z"]', BUT_WAS, 'found (1): "b"'],
  ),
  row(
    "containValue",
    [2],
    [A, "should contain the value 2"],
    [AB, 'should not contain the value 2, but has it under the key "b"'],
  ),
  row(
    "containAllValues",
    [[2, 1]],
    [A, "should contain all of the values [2, 1]", butWasA, "missing (1): 2"],
    [AB, "should not contain all of the values [2, 1]"],
  ),
  row(
    "containAnyOfValues",
    [[2, 9]],
    [A, "should contain any of the values [2, 9]"],
    [AB, "should not contain any of the values [2, 9]", BUT_WAS, "found (1): 2"],
  ),
  row(
    "contain",
    ["b", 2],
    [A, 'should contain "b" => 2, but has no such key'],
    [AB, 'should not contain "b" => 2'],
  ),
  row(
    "containAll",
    [BA],
    [A, 'should contain all of [["b", 2], ["a", 1]]', butWasA, 'missing (1): ["b", 2]'],
    [AB, 'should not contain all of [["b", 2], ["a", 1]]'],
  ),
  row(
    "containAny",
    [map({ b: 2, z: 9 })],
    [A, 'should contain any of [["b", 2], ["z", 9]]'],
    [AB, 'should not contain any of [["b", 2], ["z", 9]]', BUT_WAS, 'found (1): ["b", 2]'],
  ),
  row(
    "containExactlyInAnyOrder",
    [BA],
    [AC, `should ${EXACTLY}, in any order`, 'missing (1):    ["b", 2]', 'unexpected (1): ["c", 3]'],
    [AB, `should not ${EXACTLY}, in any order`],
  ),
  row(
    "containExactlyInOrder",
    [[...AB]],
    [A, `should ${EXACTLY}, in order, but differs in 1 place`, "at [1]", '  missing: ["b", 2]'],
    [AB, `should not ${EXACTLY}, in order`],
  ),
  row(
    "containAllInOrder",
    [AB],
    [BA, 'should contain all of [["a", 1], ["b", 2]], in order, but has no ["b", 2] after index 1'],
    [AB, 'should not contain all of [["a", 1], ["b", 2]], in order'],
  ),
];

export const collectionRows = [...memberRows(array), ...memberRows(set), ...mapRows];
