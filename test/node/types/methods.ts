import { that } from "clearshould";
import "clearshould/register/node";

declare const url: { readonly href: string };
declare const maybe: string | undefined;

export const path: "a" = ("a" as const).shouldExist().shouldNotHaveText(/a/);
export const href: string = that(url).shouldBeAFile().shouldBeginWithPath(url).value.href;
export const result: number = that(() => 1)
  .shouldOutput({ stdout: "" })
  .shouldNotThrow().value;
that(maybe)
  .shouldBeSome()
  .shouldContainAllFileNames(new Set(["a"]))
  .shouldBeginWith("a");

export const narrowed: string = that(maybe).shouldExist().value;
// @ts-expect-error: a number is no path
that(1).shouldExist();
// @ts-expect-error: a string is no list of names
"a".shouldContainAllFileNames("a");
// @ts-expect-error: a string writes nothing
that("a").shouldOutput({ stdout: "" });
// @ts-expect-error: a misspelt stream
that(() => 1).shouldOutput({ stdOut: "" });
// @ts-expect-error: the other methods of strings have their own entry point
"a".shouldBeEmpty();
