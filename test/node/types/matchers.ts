import { allOf, beEmpty, bePositive, contain, haveSize, not, that } from "clearshould";
import { beAFile, captureOutput, exist, haveBytes, haveText, output } from "clearshould/node";

declare const url: { readonly href: string };
declare const maybe: string | undefined;

that("a").should(allOf(exist(), not(beAFile())));
that(url).should(haveText(contain("a"), { encoding: "latin1", maxBytes: 1 }));
that("a")
  .should(haveBytes([1, bePositive()]))
  .should(haveBytes(haveSize(1)));
that("a")
  .should(haveBytes(new Uint8Array()))
  .should(haveBytes(new ArrayBuffer(0)));
that(() => 1).should(output({ stdout: /a/, stderr: beEmpty() }));

// @ts-expect-error: a number is no path
that(1).should(exist());
// @ts-expect-error: nor is undefined
that(maybe).should(exist());
// @ts-expect-error: a matcher for numbers is no pattern for text
haveText(bePositive());
// @ts-expect-error: text is no pattern for bytes
haveBytes("a");
// @ts-expect-error: bytes have no encoding
haveBytes([], { encoding: "latin1" });
// @ts-expect-error: it would check nothing
output({});
// @ts-expect-error: it would be called without its argument
that((name: string) => name).should(output({ stdout: "" }));

export const captured: Promise<{ stdout: string; stderr: string; value: number }> = captureOutput(
  async () => 1,
);
// @ts-expect-error: the value keeps its type
export const mistyped: Promise<{ value: string }> = captureOutput(() => 1);

// @ts-expect-error: the methods come with clearshould/register/node
"a".shouldExist();
// @ts-expect-error: on that() too
that("a").shouldExist();
// @ts-expect-error: and for functions
that(() => 1).shouldOutput({ stdout: "" });
