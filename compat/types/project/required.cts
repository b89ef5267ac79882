import clearshould = require("clearshould");
import test = require("clearshould/ava");
import plugin = require("clearshould/eslint");
import "clearshould/register";
import type { Linter } from "eslint";

declare module "clearshould" {
  interface Subject<T> {
    shouldBeFromCommonJs(): this;
  }
}

const text: string = "a1".should(clearshould.containADigit()).shouldBeShort();
clearshould.that(text).shouldBeFromEsm().shouldBeFromCommonJs().shouldContainADigit();
// @ts-expect-error The matcher is for numbers.
text.should(clearshould.beEven());

(test as test.TestFn<{ port: number }>)("typed context", (t) => {
  t.context.port.shouldBePositive();
});

const config: Linter.Config = plugin.configs.recommended;
export = config;
