import { BUT_WAS, plainRow, row } from "./row.js";

export const textRows = [
  plainRow("beginWith", ["ab"], 'begin with "ab"', { fails: "cab", passes: "abc" }),
  plainRow("endWith", ["ab"], 'end with "ab"', { fails: "abc", passes: "cab" }),
  row(
    "contain",
    ["bc"],
    ["acb", 'should contain "bc"'],
    ["abcd", 'should not contain "bc", but has it at index 1'],
  ),
  plainRow("containIgnoringCase", ["pass"], 'contain "pass", ignoring case', {
    fails: "P@ssword",
    passes: "myPASSword",
  }),
  plainRow("beEqualIgnoringCase", ["école"], 'equal "école", ignoring case', {
    fails: "ECOLE",
    passes: "ÉCOLE",
  }),
  row(
    "containCharacter",
    ["@"],
    ["ab", 'should contain the character "@"'],
    ["a@b", 'should not contain the character "@", but has it at index 1'],
  ),
  row(
    "containAllCharacters",
    ["ab"],
    [
      "cb",
      'should contain all of the characters ["a", "b"]',
      'but was:     "cb"',
      'missing (1): "a"',
    ],
    ["cba", 'should not contain all of the characters ["a", "b"]'],
  ),
  row(
    "containAnyCharacters",
    [["@", "#"]],
    ["ab", 'should contain any of the characters ["@", "#"]'],
    ["a#", 'should not contain any of the characters ["@", "#"]', BUT_WAS, 'found (1): "#"'],
  ),
  plainRow("containADigit", [], "contain a digit", { fails: "alice", passes: "al1ce" }),
  row(
    "onlyContainDigits",
    [],
    ["12a", 'should contain only digits, but has "a" at index 2'],
    ["123", "should not contain only digits"],
  ),
  plainRow("beEmpty", [], "be empty", { fails: " ", passes: "" }),
  row(
    "beBlank",
    [],
    [" a", 'should be blank, but has "a" at index 1'],
    [" \t", "should not be blank"],
  ),
  row(
    "beLowerCase",
    [],
    ["aB", 'should be lower case, but has "B" at index 1'],
    ["a1", "should not be lower case"],
  ),
  row(
    "beUpperCase",
    [],
    ["Ab", 'should be upper case, but has "b" at index 1'],
    ["A1", "should not be upper case"],
  ),
  plainRow("beNumeric", [], "be numeric", { fails: "0x1", passes: "-1.5e3" }),
  row(
    "match",
    [/\d+/],
    ["vx", "should match /\\d+/"],
    ["v12", 'should not match /\\d+/, but has "12" at index 1'],
  ),
  row(
    "matchJson",
    [{ a: 1 }],
    [
      '{"a":2}',
      "should match the JSON { a: 1 }, but differs in 1 place",
      "at .a",
      "  expected: 1",
      "  but was:  2",
    ],
    ['{ "a": 1 }', "should not match the JSON { a: 1 }"],
  ),
  row(
    "beEqualIgnoringCase",
    [["a", "b"]],
    [
      ["A", "C"],
      'should equal ["a", "b"], ignoring case',
      "at [1]",
      '  expected: "b"',
      '  but was:  "C"',
    ],
    [["A", "B"], 'should not equal ["a", "b"], ignoring case'],
  ),
];
