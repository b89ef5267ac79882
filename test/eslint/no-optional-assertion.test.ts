import test from "ava";
import { checkRule, IMPORTS, withImports } from "./support/rules.js";

const RULE = "no-optional-assertion";

function reported(code, output, more = {}) {
  const suggestions = output ? [{ messageId: "useThat", output }] : [];
  return { code, errors: [{ messageId: "skipped", suggestions }], ...more };
}

const fixed = (pairs) =>
  pairs.map(([code, output]) => reported(IMPORTS + code, output && IMPORTS + output));

test("an assertion anywhere in an optional chain is reported, with that() as the way out", (t) => {
  checkRule(t, RULE, {
    invalid: fixed([
      ["map.get(k)?.shouldEqual(1);", "that(map.get(k)).shouldEqual(1);"],
      ["user?.address.city.shouldNotBeEmpty();", "that(user?.address.city).shouldNotBeEmpty();"],
      ["find?.(1).shouldExist();", "that(find?.(1)).shouldExist();"],
      ["a?.trim().shouldBeBlank();", "that(a?.trim()).shouldBeBlank();"],
      [
        "a?.[0].shouldBeOdd().shouldBePositive();",
        "that(a?.[0]).shouldBeOdd().shouldBePositive();",
      ],
      ["a.shouldEqual?.(1);", "that(a).shouldEqual(1);"],
      ['a?.["shouldEqual"](1);', 'that(a)["shouldEqual"](1);'],
      ["(a ?? b)?.shouldEqual(1);", "that((a ?? b)).shouldEqual(1);"],
      ["a // why\n  ?.shouldEqual(1);", "that(a) // why\n  .shouldEqual(1);"],
      ["xs.forEach((x) => x?.shouldBeOdd());", "xs.forEach((x) => that(x).shouldBeOdd());"],
      ["softly(() => a?.shouldBeOdd());", "softly(() => that(a).shouldBeOdd());"],
      ["that(a).value?.shouldBeOdd();", "that(that(a).value).shouldBeOdd();"],
    ]),
  });
});

test("the report names the method and points at it", (t) => {
  const message =
    "shouldEqual checks nothing when `?.` meets null or undefined. Assert on that(value) instead.";
  const errors = [{ message, line: 1, column: 8, endColumn: 19 }];
  checkRule(t, RULE, { invalid: [{ code: "b = a?.shouldEqual(1);", errors }] });
});

test("nothing is suggested where that() would change the meaning", (t) => {
  checkRule(t, RULE, {
    invalid: fixed([
      ["const b = a?.shouldBeOdd();"],
      ["a?.shouldBeBlank().trim();"],
      ["that(a)?.shouldBeOdd();"],
      ["function f(that) { a?.shouldBeOdd(); }"],
      ["class A extends B { f() { super.shouldBeOdd?.(); } }"],
    ]),
  });
});

test("the suggestion uses the file's name for that, or imports it", (t) => {
  const [code, wrapped] = ["a?.shouldBeOdd();", "that(a).shouldBeOdd();"];
  const alias = 'import { that as check } from "clearshould";\n';
  const [imports, requires] = [
    'import { that } from "clearshould";\n',
    'const { that } = require("clearshould");\n',
  ];
  const commonJs = { languageOptions: { sourceType: "commonjs" } };
  checkRule(t, RULE, {
    invalid: [
      reported(alias + code, `${alias}check(a).shouldBeOdd();`),
      reported(requires + code, requires + wrapped),
      reported(code, imports + wrapped),
      reported(
        `import "x";\nrequire("y");${code}`,
        `${imports}import "x";\nrequire("y");${wrapped}`,
      ),
      reported(`require("x");${code}`, `${requires}require("x");${wrapped}`),
      reported(`"use strict";\n${code}`, `"use strict";\n${requires}${wrapped}`, commonJs),
      reported(`import { that } from "other";${code}`),
    ],
  });
});

test("TypeScript's marks neither hide a chain nor make one", (t) => {
  const cases = {
    valid: ["a!.shouldEqual(1);", "(a?.b as string).shouldBeEmpty();", "(a?.b)!.shouldBeEmpty();"],
    invalid: fixed([
      ["a?.b!.shouldEqual(1);", "that(a?.b!).shouldEqual(1);"],
      ["a?.shouldEqual!(1);", "that(a).shouldEqual!(1);"],
      ["(a as B)?.shouldEqual<B>(1);", "that((a as B)).shouldEqual<B>(1);"],
    ]),
  };
  checkRule(t, RULE, cases, "typescript");
});

test("an assertion that always runs, or throws, is left alone", (t) => {
  checkRule(t, RULE, {
    valid: withImports([
      "a.b.shouldEqual(c?.d);",
      "that(a?.b).shouldEqual(1);",
      "(a?.b).shouldEqual(1);",
      "a[b?.c].shouldEqual(1);",
      "a.shouldEqual(1)?.toFixed();",
    ]),
  });
});

test("other people's methods are left alone", (t) => {
  checkRule(t, RULE, {
    valid: withImports([
      "options?.shouldRetry();",
      "options?.shouldThrow();",
      "policy?.shouldReject(request);",
      "if (rule?.shouldMatch) run();",
      "a?.[shouldEqual](1);",
      "a?.[b + c](1);",
      "a?.shoulder();",
      'cy.get("a")?.should("exist");',
      'cy.get("a")?.should("have.length", 1);',
      'query?.should(match("title", "a"));',
      "query?.should(clause);",
      "query?.should(builders[kind]());",
      "query?.should();",
      "a?.should.equal(1);",
    ]),
  });
});

test("a bare should is known by its matcher", (t) => {
  const before = 'import { match, that } from "clearshould";\nconst word = match(/a/);\n';
  const matchers = ["beEmpty()", "match(/a/)", "word", "beValid", "parts.combineAsAnd()"];
  checkRule(t, RULE, {
    invalid: matchers.map((matcher) =>
      reported(`${before}a?.shouldNot(${matcher});`, `${before}that(a).shouldNot(${matcher});`),
    ),
  });
});

test("a project's own matchers are known once the settings name them", (t) => {
  const settings = { clearshould: { matchers: ["rhyme"] } };
  const calls = ["shouldRhyme()", "shouldNotRhyme()", "should(rhyme())"];
  checkRule(t, RULE, {
    valid: calls.map((call) => `a?.${call};`),
    invalid: calls.map((call) =>
      reported(`${IMPORTS}a?.${call};`, `${IMPORTS}that(a).${call};`, { settings }),
    ),
  });
});
