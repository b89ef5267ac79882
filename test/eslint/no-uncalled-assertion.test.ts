import test from "ava";
import { checkRule, withImports } from "./support/rules.js";

const RULE = "no-uncalled-assertion";
const reported = (codes) =>
  withImports(codes).map((code) => ({ code, errors: [{ messageId: "uncalled" }] }));

test("a method whose value goes nowhere is reported", (t) => {
  const errors = [{ message: "shouldBeEmpty checks nothing until it is called.", column: 6 }];
  checkRule(t, RULE, {
    invalid: [
      { code: "name.shouldBeEmpty;", errors },
      ...reported([
        "a?.shouldBeEmpty;",
        "a.shouldBeOdd().shouldNotBeZero;",
        "void a.shouldExist;",
        "await that(a).shouldReject;",
        "that(a).shouldBeMyOwn;",
        "that(a).should;",
        "const subject = that(a); subject.shouldThrow;",
        "that(a).shouldBeSome.shouldEqual(1);",
        "ready && a.shouldBeTrue;",
        "ready ? a.shouldBeTrue : b();",
        "a.shouldBeTrue, b();",
        "b(), a.shouldBeTrue;",
        "xs.forEach((x) => x.shouldBeOdd);",
        'it("is odd", () => a.shouldBeOdd);',
        "await eventually(() => a.shouldBeTrue);",
        "await eventually(() => that(a).shouldBeTrue);",
        "const check = () => that(a).shouldBeTrue;",
        "function check() { return that(a).shouldBeTrue; }",
      ]),
    ],
  });
});

test("TypeScript's marks do not hide it", (t) => {
  const cases = {
    valid: ["a.shouldBeOdd!();", "(a.shouldBeOdd as Check)();"],
    invalid: reported(["a.shouldBeOdd!;", "a.shouldBeOdd as Check;", "a.shouldEqual<number>;"]),
  };
  checkRule(t, RULE, cases, "typescript");
});

test("a call, a use of the function and other people's fields are left alone", (t) => {
  checkRule(t, RULE, {
    valid: withImports([
      "a.shouldBeEmpty();",
      "a.shouldEqual.call(b, 1);",
      "that(a).shouldEqual.call(b, 1);",
      "that(a).shouldEqual[key];",
      "const method = a.shouldEqual;",
      "a.shouldEqual = 1;",
      'typeof "".shouldEqual;',
      "if (rule.shouldMatch) run();",
      "rule.shouldMatch && run();",
      "rule.shouldMatch ? a() : b();",
      "rule.shouldMatch.shouldBeTrue();",
      "rules.filter((rule) => rule.shouldMatch);",
      "rules[method]((rule) => rule.shouldMatch);",
      "const flag = softly(() => rule.shouldMatch);",
      "(() => rule.shouldMatch)();",
      "options.shouldRetry;",
      "options.shouldThrow;",
      "a.should.be.true;",
    ]),
  });
});
