import { beEven, defineMatcher, extend, that, type Matcher } from "clearshould";
import anyTest, { type ExecutionContext, type TestFn } from "clearshould/ava";
import plugin from "clearshould/eslint";
import { exist } from "clearshould/node";
import "clearshould/register/node";
import "clearshould/register/object";
import "clearshould/register/string";
import type { Linter } from "eslint";

declare module "clearshould" {
  interface Subject<T> {
    shouldBeFromEsm(): this;
  }
}

declare global {
  interface String {
    shouldBeShort(): string;
  }
}

const beShort = (): Matcher<string> => defineMatcher("be short", (text) => text.length < 5);
extend(String, { beShort });

export const text: string = "a1"
  .shouldContainADigit()
  .shouldBeShort()
  .should(exist())
  .shouldExist();
export const pair: readonly [1, 2] = ([1, 2] as const).shouldContain(2);
export const found: number = that([1].at(0)).shouldBeSome().should(beEven()).value;
that({ id: 1 }).shouldBeFromEsm().shouldBeFromCommonJs().get("id").shouldBePositive();
that("a").shouldBeAFile();
// @ts-expect-error The list holds numbers.
[1].shouldContain("a");
// @ts-expect-error The matcher is for numbers.
"a".should(beEven());
// @ts-expect-error Nobody declared this one.
that(1).shouldBeFromNowhere();

const test = anyTest as TestFn<{ port: number }>;
const portOf = (t: ExecutionContext<{ port: number }>): number => t.context.port;
test.serial("typed context", (t) => {
  portOf(t).shouldBePositive();
  // @ts-expect-error The context has no host.
  void t.context.host;
});

export const config: Linter.Config = plugin.configs.recommended;
// @ts-expect-error An import gives the plug-in itself, not a wrapper around it.
void plugin.default;
