import test from "ava";
import { checkRule, IMPORTS, withImports } from "./support/rules.js";

const DECLARATIONS = [
  "test.serial",
  "test.only",
  "test.serial.failing",
  "it.each([1, 2])",
  "test.concurrent.only.each`a | b`",
  "test.skipIf(isSlow)",
  "test.afterEach.always",
  "t.test",
  "fit",
  "beforeEach",
];

for (const [rule, result, messageId] of [
  ["no-unused-subject", "that(a)", "unused"],
  ["no-uncalled-assertion", "a.shouldBeEmpty", "uncalled"],
]) {
  test(`${rule} sees the result of every kind of test`, (t) => {
    const codes = [
      ...DECLARATIONS.map((declare) => `${declare}("a", () => ${result});`),
      `test("a", () => { return ${result}; });`,
      `it.only("a", async function () { if (b) return ${result}; });`,
      `await eventually(() => { return ${result}; });`,
      `import { because } from "clearshould"; because("a", () => ${result});`,
    ];
    checkRule(t, rule, {
      invalid: withImports(codes).map((code) => ({ code, errors: [{ messageId }] })),
      valid: withImports([
        `const all = it.map(() => ${result});`,
        `const all = test(a)(() => ${result});`,
        `test("a", () => { function get() { return ${result}; } });`,
        `const value = (function () { return ${result}; })();`,
      ]),
    });
  });
}

test("a check in an async callback that nothing waits for is reported, once", (t) => {
  const inLoop = (loop, name, code) => ({
    code: IMPORTS + code,
    errors: [
      {
        message: `Nothing waits for this callback of ${loop}, so the test may end before ${name} has checked anything. Use for…of, or await Promise.all(….map(…)).`,
      },
    ],
  });
  checkRule(t, "no-floating-assertion", {
    invalid: [
      inLoop(
        "forEach",
        "shouldReject",
        "xs.forEach(async (x) => { await that(x).shouldReject(); });",
      ),
      inLoop("forEach", "eventually", "xs.forEach(async (x) => await eventually(x));"),
      inLoop(
        "forEach",
        "shouldResolve",
        "xs.forEach(async function (x) { (await that(x).shouldResolve()).shouldEqual(1); });",
      ),
      inLoop(
        "forEach",
        "shouldEqual",
        "xs.forEach(async (x) => { that(await x).shouldEqual(1); });",
      ),
      inLoop("map", "eventually", "await xs.map(async (x) => { await eventually(x); });"),
    ],
    valid: withImports([
      "await Promise.all(xs.map(async (x) => { await that(x).shouldReject(); }));",
      "for (const x of xs) await that(x).shouldReject();",
      "xs.forEach(async (x) => { await save(x); });",
      "xs.forEach((x) => { test(x, async () => { await eventually(x); }); });",
      'test("a", async () => { await eventually(f); });',
    ]),
  });
});

test("a promise is followed through a return, because and an async helper", (t) => {
  const imports = `${IMPORTS}import { because, defineHelper } from "clearshould";\n`;
  const inTest = (code) => `${imports}test("a", () => { ${code} });`;
  checkRule(t, "no-floating-assertion", {
    invalid: [
      "xs.forEach((x) => { return eventually(x); });",
      'because("a", async () => {});',
      'because("a", () => eventually(f));',
      "const check = defineHelper(async () => {}); check();",
    ].map((code) => ({ code: inTest(code), errors: [{ messageId: "floating" }] })),
    valid: [
      'because("a", () => {});',
      'return because("a", async () => {});',
      "const check = defineHelper(() => {}); check();",
      "const check = other(async () => {}); check();",
    ].map(inTest),
  });
});
