import "clearshould/register/node";
import { that } from "clearshould";
import { exist } from "clearshould/node";
import { a, typeOf } from "../support/exact.js";

typeOf(a<string>().shouldBeAFile().shouldHaveText(/a/)).is<string>();
typeOf(that(new URL("file:///a")).shouldExist().should(exist()).value).is<URL>();
that(a<string | URL>()).shouldNotBeADirectory();
that(() => {})
  .shouldOutput({ stdout: "" })
  .shouldNotThrow();
// @ts-expect-error
that(1).shouldExist();
// @ts-expect-error
that("a").shouldOutput({ stdout: "" });
