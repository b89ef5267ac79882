import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import * as esm from "clearshould";
import "clearshould/register";

const require = createRequire(import.meta.url);
const cjs = require("clearshould");
require("clearshould/register");

for (const [name, one, other] of [
  ["ESM", esm, cjs],
  ["CommonJS", cjs, esm],
]) {
  test(`${name} takes the other build's matchers, in patterns too`, () => {
    assert.notEqual(one.that, other.that);
    one.that(2).should(one.allOf(other.beEven(), one.not(other.beNegative())));
    one.that({ id: 2 }).shouldMatchFields({ id: other.beEven() });
    assert.throws(() => one.that("a").shouldNot(other.beEven()), other.AssertionError);
  });

  test(`${name} softly collects the other build's failures`, async () => {
    const block = one.softly(async () => {
      other.that(1).shouldBeEven();
      await null;
      "a".shouldBeEmpty();
    });
    await assert.rejects(block, /has 2 failures/);
  });

  test(`${name} configure and extend reach the other build`, () => {
    const before = one.configure({ render: () => name });
    assert.throws(() => other.that(1).shouldBeEven(), { message: name });
    other.configure(before);
    one.extend({ beNamed: () => one.equal(name) });
    other.that(name).shouldBeNamed();
  });
}

test("the plug-in is the default export of both builds", async () => {
  const [imported, required] = [await import("clearshould/eslint"), require("clearshould/eslint")];
  assert.equal(required.default, required);
  const { Linter } = await import("eslint");
  for (const plugin of [imported.default, required]) {
    const problems = new Linter().verify("value?.shouldEqual(1);", plugin.configs.recommended);
    assert.equal(problems.length, 1);
    assert.match(problems[0].ruleId, /^clearshould\//);
  }
});
