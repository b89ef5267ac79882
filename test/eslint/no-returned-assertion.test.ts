import test from "ava";
import { checkRule, IMPORTS, withImports } from "./support/rules.js";

const RULE = "no-returned-assertion";
const errors = [
  {
    message:
      "Jest rejects a test that returns a value, as this assertion does. Make it a statement, in braces.",
  },
];
const fixed = (pairs) =>
  pairs.map(([code, output]) => ({
    code: IMPORTS + code,
    output: output && IMPORTS + output,
    errors,
  }));

test("an arrow's result is put in braces", (t) => {
  const inBraces = (start, result) => [
    `${start}() => ${result});`,
    `${start}() => { ${result}; });`,
  ];
  checkRule(t, RULE, {
    invalid: fixed([
      inBraces('test("x", ', "that(1).shouldEqual(1)"),
      inBraces('it.only("x", ', "name.shouldBeEmpty()"),
      inBraces('it.each([1])("x", ', 'that(a).shouldBeSome().get("b")'),
      inBraces('test.concurrent.each`a`("x", ', "that(f).shouldThrow()"),
      inBraces('test("x", ', "softly(() => a.shouldBeOdd())"),
      inBraces('test("x", ', "/* why */ (a + b).shouldBeOdd()"),
      inBraces('test("x", ', "(a.shouldBeOdd())"),
      inBraces('import { it } from "@jest/globals"; it("x", ', "a.shouldBeOdd()"),
      inBraces('const { it } = require("@jest/globals"); it("x", ', "a.shouldBeOdd()"),
    ]),
  });
});

test("a return is dropped, and the code around it keeps its meaning", (t) => {
  const body = (...pair) => pair.map((code) => code && `test("x", function () { ${code} });`);
  checkRule(t, RULE, {
    invalid: fixed([
      body("return that(1).shouldEqual(1);", "that(1).shouldEqual(1);"),
      body("return /* why */ a.shouldBeOdd()", "/* why */ a.shouldBeOdd()"),
      body("f()\nreturn [1].shouldContain(1)", "f()\n;[1].shouldContain(1)"),
      body("if (a) return a.shouldBeOdd(); f();", "if (a) { a.shouldBeOdd(); return; } f();"),
      body("if (a) return a.shouldBeOdd()\nf()", "if (a) { a.shouldBeOdd(); return; }\nf()"),
      body("return { a }.shouldEqual(b);", null),
      body("return a ? b.shouldBeOdd() : load();", null),
    ]),
  });
});

test("a promise, and what is no test of Jest's, is left alone", (t) => {
  checkRule(t, RULE, {
    valid: withImports([
      'test("x", () => { that(1).shouldEqual(1); });',
      'test("x", async () => that(1).shouldEqual(1));',
      'test("x", () => that(a).shouldResolve());',
      'test("x", () => that(a).shouldReject().then(f));',
      'test("x", () => eventually(() => a.shouldBeOdd()));',
      'test("x", () => softly(async () => a.shouldBeOdd()));',
      'test("x", () => softly(() => { a.shouldBeOdd(); }));',
      'test("x", () => softly(block));',
      'test("x", () => load().then((a) => a.shouldBeOdd()));',
      'test("x", () => cache.get("a"));',
      'test("x", () => run());',
      'import test from "clearshould/ava"; test("x", () => a.shouldBeOdd());',
      'import { it } from "vitest"; it("x", () => a.shouldBeOdd());',
      't.test("x", () => a.shouldBeOdd());',
      "xs.forEach((x) => x.shouldBeOdd());",
      "beforeEach(() => a.shouldBeOdd());",
    ]),
  });
});
