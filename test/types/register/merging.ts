import "clearshould/register";
import { beEmpty, beUpperCase, containADigit, containIgnoringCase, defineMatcher, defineStep, extend, haveAtLeastLength, MatchersBuilder, that, type Assertions, type Matcher } from "clearshould";
import { a, typeOf } from "../support/exact.js";

const beAValidPassword = (): Matcher<string> =>
  MatchersBuilder.startBuildingWithInverted(beEmpty())
    .push(haveAtLeastLength(10))
    .push(containADigit())
    .pushInverted(containIgnoringCase("pass"))
    .combineAsAnd();

const sumTo = (total: number): Matcher<readonly number[]> =>
  defineMatcher("add up", (ns: readonly number[]) => ns.reduce((x, y) => x + y, 0) === total);

extend(String, { beAValidPassword });
extend(Array, { sumTo });
extend(BigInt, { beHuge: () => defineMatcher("be huge", (n: bigint) => n > 9n) });

declare global {
  interface String extends Assertions<{ beAValidPassword: typeof beAValidPassword }> {}
  interface Array<T> extends Assertions<{ sumTo: typeof sumTo }> {}
  interface String {
    shouldBeASlug(): string;
  }
  interface Number {
    shouldBeAPort<S extends number>(this: S, highest?: number): S;
  }
  interface Date {
    shouldBeAWeekday(): this;
  }
}

"P@@sw0rd9082".should(beAValidPassword()).shouldNot(beUpperCase());
"P@@sw0rd9082".shouldBeAValidPassword();
typeOf(a<string>().shouldNotBeAValidPassword()).is<string>();
typeOf([1].shouldSumTo(1)).is<number[]>();
// @ts-expect-error
["a"].shouldSumTo(1);
// @ts-expect-error
(1).shouldBeAValidPassword();

typeOf(that("a").shouldBeAValidPassword().shouldBeASlug().shouldBeBlank().value).is<string>();
typeOf(that(1).shouldBeAPort(1024).value).is<number>();
typeOf(that(new Date()).shouldBeAWeekday().value).is<Date>();
typeOf(that([1]).shouldSumTo(1).value).is<number[]>();
that({ password: "a" }).get("password").shouldBeAValidPassword();
that(a<"a" | "b">()).shouldBeAValidPassword();
// @ts-expect-error
that(["a"]).shouldSumTo(1);
// @ts-expect-error
that(1).shouldBeAPort("1");
// @ts-expect-error
that(1).shouldBeAValidPassword();

// A user's method does not take a value that may be missing
// @ts-expect-error
that(a<string | undefined>()).shouldBeAValidPassword();
that(a<string | undefined>()).shouldNotBeEmpty().shouldBeAValidPassword();

// A readonly array has an interface of its own
declare global {
  interface ReadonlyArray<T> extends Assertions<{ sumTo: typeof sumTo }> {}
}
typeOf(a<readonly number[]>().shouldSumTo(1)).is<readonly number[]>();
that([1, 2] as const).shouldSumTo(3);

// Steps, one of which hands on the type that it is declared for
const beJson = () => defineStep(haveAtLeastLength(1), (text): { id: number } => JSON.parse(String(text)));
const bePadded = (width: number) => defineStep<string, string>(haveAtLeastLength(width), (text) => text.trim());
declare global {
  interface String extends Assertions<{ beJson: typeof beJson; bePadded: typeof bePadded }> {}
}
typeOf("{}".shouldBeJson().get("id").value).is<number>();
typeOf(that("{}").shouldBePadded(1).shouldBeJson().get("id").value).is<number>();
typeOf(a<string>().shouldNotBeJson()).is<string>();
typeOf(that(a<string>()).shouldNotBeJson().value).is<string>();
// @ts-expect-error
that("a").shouldBePadded("1");
// @ts-expect-error
that(1).shouldBeJson();
