import { containDuplicates, containExactlyInAnyOrder, equal, that } from "../../src/index.js";
import { failureOf } from "../support/failures.js";

// Inside a list, since a Set or a Map would store a bare -0 as 0. The decoys call for a search.
const members = (value) => [["decoy"], [value], { decoy: 1 }];
const keyed = (values) => new Map(values.map((key) => [key, "value"]));
const inLongList = (value) => [{ value }, ...Array(70).fill(0)];

/** Ways to ask whether two values are equal. All but the first two go through the hash. */
const QUESTIONS = {
  directly: (left, right) => [left, equal(right)],
  "in a long list": (left, right) => [inLongList(left), equal(inLongList(right))],
  "as Set members": (left, right) => [
    new Set(members(left)),
    equal(new Set(members(right).reverse())),
  ],
  "as Map keys": (left, right) => [keyed(members(left)), equal(keyed(members(right).reverse()))],
  "in any order": (left, right) => [[left, "decoy"], containExactlyInAnyOrder(["decoy", right])],
  "as duplicates": (left, right) => [[left, "decoy", right], containDuplicates()],
};

function* questionsAbout(make) {
  for (const [how, ask] of Object.entries(QUESTIONS)) {
    for (const pair of [make(), make().reverse()]) yield [how, ...ask(...pair)];
  }
}

/** Declares the tests of some cases: every question, in both orders and both polarities. */
export function testCases(test, cases) {
  for (const { title, make, equal: areEqual } of cases) {
    const [holds, fails] = areEqual ? ["should", "shouldNot"] : ["shouldNot", "should"];

    test(title, (t) => {
      for (const [how, subject, matcher] of questionsAbout(make)) {
        t.notThrows(() => that(subject)[holds](matcher), how);
      }
    });

    test(`${title}; the opposite fails, with a bounded message`, (t) => {
      for (const [how, subject, matcher] of questionsAbout(make)) {
        const { message } = failureOf(t, () => that(subject)[fails](matcher));
        t.notRegex(message, /cannot be judged|explaining threw/, how);
        t.true(message.length <= 6000 && message.split("\n").length <= 60, how);
      }
    });
  }
}
