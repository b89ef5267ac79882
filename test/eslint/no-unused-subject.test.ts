import test from "ava";
import { checkRule, withImports } from "./support/rules.js";

const RULE = "no-unused-subject";
const errors = [
  { message: "that() checks nothing by itself. Add an assertion, such as .shouldBeTrue()." },
];
const reported = (codes) => codes.map((code) => ({ code, errors }));

test("a subject with no assertion is reported", (t) => {
  checkRule(t, RULE, {
    invalid: reported(
      withImports([
        "that(a === b);",
        "await that(load());",
        'that(a).get("b").keys().value;',
        "that(a).map((b) => b > 0);",
        "that(rule.shouldMatch);",
        "xs.forEach((x) => that(x));",
        'test("a", () => that(a));',
        "await eventually(() => that(a));",
      ]),
    ),
  });
});

test("a subject that is asserted on, kept or handed on is left alone", (t) => {
  checkRule(t, RULE, {
    valid: withImports([
      "that(a).shouldEqual(1);",
      'that(a).get("b").shouldBeMyOwn().value;',
      "that(a)[method]();",
      "that(a).map((b) => b.shouldBeOdd());",
      "that(a).shouldBeTrue;",
      "const subject = that(a);",
      "check(that(a));",
      "const subjectOf = (a) => that(a);",
      "t.throws(() => that());",
    ]),
  });
});

test("that is followed through every way to import and rename it", (t) => {
  checkRule(t, RULE, {
    invalid: reported([
      'import { that as check } from "clearshould"; check(a);',
      'import { "that" as check } from "npm:clearshould@1"; check(a);',
      'import * as cs from "clearshould"; cs.that(a);',
      'import * as cs from "clearshould"; const { that: check } = cs; check(a);',
      'import { that } from "clearshould"; const check = that; check(a);',
      'const { that } = require("clearshould"); that(a);',
      'const check = require("clearshould").that; check(a);',
      'const { that } = await import("clearshould"); that(a);',
      'let cs; before(async () => { cs = await import("clearshould"); }); cs["that"](a);',
      "that(a);",
    ]),
  });
});

test("TypeScript's imports and marks are followed", (t) => {
  const cases = {
    valid: ['import cs = require("other"); cs.that(a);', "import cs = Other.space; cs.that(a);"],
    invalid: reported([
      'import cs = require("clearshould"); cs.that(a);',
      'const { that } = require("clearshould") as Library; that<number>(a)! as unknown;',
    ]),
  };
  checkRule(t, RULE, cases, "typescript");
});

test("other people's functions are left alone", (t) => {
  checkRule(t, RULE, {
    valid: [
      'import { that } from "other"; that(a);',
      'import { that } from "clearshould-extras"; that(a);',
      'import { not as that } from "clearshould"; that(a);',
      'import { that } from "clearshould"; function f(that) { that(a); }',
      'import { that } from "clearshould"; let check = that; check = other; check(a);',
      'const { that } = require("other"); that(a);',
      'const { that } = load("clearshould"); that(a);',
      "const { that } = require(name); that(a);",
      "const { that } = await load(); that(a);",
      'const { deep: { that } } = require("clearshould"); that(a);',
      "function that() {} that(a);",
      "function f({ that }) { that(a); }",
      "for (const that of checks) that(a);",
      "for (const { that } of checks) that(a);",
      "let that; that(a);",
      "assert.that(a);",
      "var a = b, b = a; a(1);",
      "var a = a.that; a(1);",
    ],
  });
});

test("a module that passes that on is known once the settings name it", (t) => {
  const settings = { clearshould: { modules: ["support/checks.js", "@acme/testing"] } };
  const from = (specifier) => `import { that } from "${specifier}"; that(a);`;
  checkRule(t, RULE, {
    valid: [from("../support/checks.js"), { code: from("./my-support/checks.js"), settings }],
    invalid: ["../support/checks.js", "@acme/testing"].map((specifier) => ({
      code: from(specifier),
      settings,
      errors,
    })),
  });
});
