import assert from "node:assert";
import { deepEqual } from "fast-equals";
import { allOf, beginWith, bePositive, haveLength, that } from "../dist/esm/index.js";
import "../dist/esm/register.js";
import { messageOf, range } from "./data.js";
import { chai, earl, jest } from "./peers.js";

type Collection = unknown[] | Set<unknown>;

export const deepEquality: Record<string, (actual: Collection, expected: Collection) => unknown> = {
  clearshould: (actual, expected) => actual.shouldEqual(expected as never),
  "node:assert": (actual, expected) => assert.deepStrictEqual(actual, expected),
  earl: (actual, expected) => earl(actual).toEqual(expected),
  Jest: (actual, expected) => jest(actual).toStrictEqual(expected),
  chai: (actual, expected) => chai(actual).to.deep.equal(expected),
};
export const fastEquals = {
  "fast-equals": (actual: unknown, expected: unknown): void => assert(deepEqual(actual, expected)),
};

/** A real suite uses many matchers on many shapes, which keeps the engine from specialising. */
export function warmUp(): void {
  const mixed = (): unknown[] =>
    range(20, (index) => ({
      [`key${index}`]: [index + 0.5],
      at: new Date(index),
      tags: new Set([index]),
    }));
  for (let round = 1; round <= 2000; round++) {
    `id-${round}`
      .shouldBeginWith("id")
      .shouldMatch(/\d/)
      .shouldNotBeUpperCase()
      .shouldHaveAtLeastLength(4);
    "abc".should(allOf(beginWith("a"), haveLength(3))).shouldNotContain("z");
    round.shouldBePositive().shouldBeInInclusiveRange(1, 2000).shouldBeCloseTo(round);
    [1, 2, 3].shouldContain(2).shouldBeStrictlyIncreasing().shouldSatisfyForAll(bePositive());
    new Map([["a", round]]).shouldContainKey("a").shouldHaveSize(1).shouldNotBeEmpty();
    that({ round }).shouldBeSome().shouldMatchFields({ round: bePositive() });
    if (round % 20 !== 0) continue;
    for (const check of Object.values({ ...deepEquality, ...fastEquals })) check(mixed(), mixed());
    messageOf(() => round.shouldBeNegative());
  }
}
