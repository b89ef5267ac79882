import test from "ava";
import { checkRule, IMPORTS, withImports } from "./support/rules.js";

const RULE = "no-floating-assertion";

/** A `^` marks where the suggestion puts `await`. */
function reported(name, codes) {
  const message = `The test may end before ${name} has checked anything. Await or return it.`;
  return codes.map((code) => {
    const output = IMPORTS + code.replace("^", "await ");
    const suggestions = code.includes("^") ? [{ messageId: "addAwait", output }] : [];
    return { code: IMPORTS + code.replace("^", ""), errors: [{ message, suggestions }] };
  });
}

test("each asynchronous assertion is reported when its promise is dropped", (t) => {
  checkRule(t, RULE, {
    invalid: [
      ...reported("shouldResolve", [
        "^that(load()).shouldResolve();",
        "const subject = that(a); ^subject.shouldResolve();",
        '^(await that(a).shouldResolve()).get("next").shouldResolve();',
      ]),
      ...reported("shouldReject", ['test("a", async () => { ^that(a).shouldReject(Error); });']),
      ...reported("eventually", [
        "^eventually(() => ready);",
        "const soon = eventually; ^soon(f);",
      ]),
      ...reported("softly", [
        "^softly(async () => {});",
        "^softly(async function () {});",
        "async function block() {} ^softly(block);",
        "const block = async () => {}; ^softly(block);",
        "^softly(() => that(a).shouldResolve());",
      ]),
      ...reported("captureOutput", [
        'import { captureOutput } from "clearshould/node"; ^captureOutput(run);',
      ]),
    ],
  });
});

test("a promise is followed into whatever is dropped with it", (t) => {
  checkRule(t, RULE, {
    invalid: reported("eventually", [
      "^eventually(f).then(g).finally(h);",
      "^Promise.all([eventually(f), g()]);",
      "^Promise.all(xs.map((x) => eventually(x)));",
      "xs.map((x) => eventually(x));",
      "await xs.map((x) => eventually(x));",
      "xs.forEach((x) => eventually(x));",
      "[eventually(f)];",
      "void eventually(f);",
      "ready && eventually(f);",
      'test("a", () => { eventually(f); });',
    ]),
  });
});

test("TypeScript's marks do not hide it", (t) => {
  const invalid = [
    ...reported("shouldResolve", ["^(that(a) as Subject)!.shouldResolve();"]),
    ...reported("softly", ["^softly((async () => {}) satisfies Block);"]),
    ...reported("eventually", ["eventually(f) as unknown;"]),
  ];
  checkRule(t, RULE, { invalid }, "typescript");
});

test("a promise that is awaited, returned, kept or handled is left alone", (t) => {
  checkRule(t, RULE, {
    valid: withImports([
      "await eventually(f);",
      "(await that(a).shouldResolve()).shouldEqual(1);",
      'test("a", () => that(a).shouldReject());',
      "function f() { return softly(async () => {}); }",
      "const pending = eventually(f);",
      "await Promise.all([eventually(f), ...xs.map((x) => eventually(x))]);",
      "await Promise.all(xs.map((x) => eventually(x)));",
      "pending.push(eventually(f));",
      "eventually(f).then(() => done(), done);",
      "eventually(f).then(() => done()).catch(done);",
    ]),
  });
});

test("a synchronous block and other people's functions are left alone", (t) => {
  checkRule(t, RULE, {
    valid: [
      ...withImports([
        "softly(() => {});",
        "softly(() => a.shouldBeOdd());",
        "softly(block);",
        "softly();",
        "const block = () => softly(block);",
        "server.shouldReject();",
        "mock().shouldResolve(1);",
        "shouldResolve();",
        "var a = a.next(); a.shouldResolve();",
      ]),
      'import { eventually } from "other"; eventually(f);',
      "promise.should.eventually(f);",
    ],
  });
});
