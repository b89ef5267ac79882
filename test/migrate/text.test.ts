import test from "ava";
import { convert } from "../../src/migrate/convert.js";

const CHAI = 'import { expect } from "chai";\n';
const THAT = 'import { that } from "clearshould";\n';

/** Each conversion must also be final. */
function converts(title, before, after, path = "a.test.js", setting = {}) {
  test(title, (t) => {
    t.is(convert(before, path, setting).text, after);
    t.is(convert(after, path, setting).text, after);
  });
}

const body = (title, before, after, path?) =>
  converts(title, `${CHAI}${before}\n`, `${THAT}${after}\n`, path);

body(
  "line breaks, indentation and trailing commas stay",
  'expect(\n  a,\n)\n  .to.be.a("string")\n  .and.equal(\n    "b", // why\n  );',
  'that(\n  a,\n)\n  .shouldBeOfType("string")\n  .shouldBeSameAs(\n    "b", // why\n  );',
);
body(
  "comments stay in their place",
  "expect(/* one */ a) // two\n  .to.equal(/* three */ 1); // four",
  "that(/* one */ a) // two\n  .shouldBeSameAs(/* three */ 1); // four",
);
body(
  "a comment that loses its place moves to the front",
  "  expect(a).to // one\n    .be // two\n    .ok;\nif (b) expect(a).to./* three */ exist;",
  "  // two\n  that(a) // one\n    .shouldBeTruthy();\nif (b) that(/* three */ a).shouldBeSome();",
);
body(
  "a message becomes the description",
  'expect(a, "the sum").to.equal(1);\nexpect(a).to.equal(1, label);',
  'that(a, "the sum").shouldBeSameAs(1);\nthat(a, String(label)).shouldBeSameAs(1);',
);
body(
  "an assertion inside another's argument is converted too",
  'expect(run(() => { expect(a).to.be.null; })).to.equal("b");',
  'that(run(() => { that(a).shouldBeNull(); })).shouldBeSameAs("b");',
);
body(
  "a value that is dropped counts as a statement",
  "a && expect(a).to.exist;\nb ? expect(b).to.exist : void expect(a).to.exist, c();",
  "a && that(a).shouldBeSome();\nb ? that(b).shouldBeSome() : void that(a).shouldBeSome(), c();",
);
body(
  "what a constant was given spares a guard",
  'const name = "a" + b, list = [], ids = new Set(), size = -2 * 3;\nexpect(a).to.equal(name);\nexpect(list).to.include(1);\nexpect(ids).to.have.length(1);\nexpect(a).to.be.above(size);\nexpect(new Map(b)).to.include(1);',
  'const name = "a" + b, list = [], ids = new Set(), size = -2 * 3;\nthat(a).shouldBeSameAs(name);\nthat(list).shouldContain(1);\nthat(ids).shouldHaveSize(1);\nthat(a).shouldBeGreaterThan(size);\nthat(new Map(b)).shouldContainValue(1);',
);
body(
  "a returned promise of a test is converted",
  'it("a", () => expect(a()).to.be.fulfilled);\nit("b", function () { return expect(b()).to.be.rejected; });',
  'it("a", () => that(a()).shouldResolve());\nit("b", function () { return that(b()).shouldReject(); });',
);
body(
  "TypeScript",
  "expect(<T>a as U).to.equal(1 as const);",
  "that(<T>a as U).shouldBeSameAs(1 as const);",
  "a.ts",
);
body("TSX", "expect(<A b='c' />).to.exist;", "that(<A b='c' />).shouldBeSome();", "a.tsx");
body("JSX", "expect(<A />).to.exist;", "that(<A />).shouldBeSome();");
body("Flow", "const a: ?B = c;\nexpect(a).to.exist;", "const a: ?B = c;\nthat(a).shouldBeSome();");
body(
  "decorators",
  "@a class B { constructor(@c private expect) { expect(1).or.so; } }\nexpect(a).to.exist;",
  "@a class B { constructor(@c private expect) { expect(1).or.so; } }\nthat(a).shouldBeSome();",
  "a.ts",
);

converts(
  "a one-line Jest test gets braces",
  'test("a", () => expect(a).toBe(1));\ntest.each(b)("b", async () => (await expect(b).toBe(2)));\n',
  'const { that } = require("clearshould");\n\ntest("a", () => { that(a).shouldBeSameAs(1); });\ntest.each(b)("b", async () => { (await that(b).shouldBeSameAs(2)); });\n',
);
converts(
  "line ends, quotes and the lack of semicolons carry over to what is added",
  "import { expect } from 'chai'\r\n\r\nexpect(a).to.eql([1])\r\nexpect(a).to.be.a('string')\r\n",
  "import { that } from 'clearshould'\r\n\r\n// Undefined keys count, whatever the project's settings.\r\nconst exactKeys = { ignoreUndefined: false }\r\n\r\nthat(a).shouldEqual([1], exactKeys)\r\nthat(a).shouldBeOfType('string')\r\n",
);
converts(
  "the subject of should loses its brackets",
  'require("should")\n;(a + b).should.equal(1)\nvoid(a).should.be.true()\nb\n  .c()\n  .should.eql("d")\n',
  'const { that } = require("clearshould")\n;that(a + b).shouldBeSameAs(1)\nvoid that(a).shouldBeTrue()\nthat(b\n  .c())\n  .shouldEqual("d")\n',
);
converts(
  "what is added does not run into a line that opens with a bracket",
  "(function () {\n  expect(a).toBe(1)\n})()\n",
  'const { that } = require("clearshould");\n\n(function () {\n  that(a).shouldBeSameAs(1)\n})()\n',
);
converts(
  "nor does what is removed join two lines",
  'a()\nconst assert = require("assert");\n[b].c()\nassert(b)\n',
  'const { that } = require("clearshould")\n\na()\n;\n[b].c()\nthat(b).shouldBeTruthy()\n',
);
converts(
  "a shorthand field gets its key",
  `${CHAI}const b = [];\nexpect(a).to.include({ b, c: 1 });\n`,
  'import { beSameAs, that } from "clearshould";\nconst b = [];\nthat(a).shouldMatchFields({ b: beSameAs(b), c: 1 }).shouldNotBeInstanceOf(Array);\n',
);
converts(
  "a local that makes the import take another name",
  `${CHAI}function a() { const that = this; expect(that).to.exist; }\n`,
  'import { that as assertThat } from "clearshould";\nfunction a() { const that = this; assertThat(that).shouldBeSome(); }\n',
);
converts(
  "and another again, in CommonJS",
  'const assert = require("assert");\nlet that, assertThat;\nassert(that);\n',
  'const { that: assertThat2 } = require("clearshould");\nlet that, assertThat;\nassertThat2(that).shouldBeTruthy();\n',
);
converts(
  "an import that is there is used",
  `import { that as check } from "clearshould";\n${CHAI}expect(a).to.exist;\n`,
  'import { that as check } from "clearshould";\ncheck(a).shouldBeSome();\n',
);
converts(
  "the import goes below what must stay on top",
  "#!/usr/bin/env node\n/** @jest-environment jsdom */\n// About a.\nexpect(a).toBe(1);\n",
  `#!/usr/bin/env node\n/** @jest-environment jsdom */\n${THAT}// About a.\nthat(a).shouldBeSameAs(1);\n`,
  "a.js",
  { isModule: true },
);
converts(
  "and below a directive",
  '"use strict"; expect(a).toBe(1);\n',
  '"use strict";\nconst { that } = require("clearshould");\n that(a).shouldBeSameAs(1);\n',
);

const imports = (before, after, use = "expect(a).to.exist;", path?) =>
  test(`${before} becomes ${after || "nothing"}`, (t) => {
    const { text } = convert(`${before}\n${use}\n`, path ?? "a.js");
    t.is(
      text
        .split("\n")
        .filter((line) => !/clearshould|^that\(/.test(line))
        .join(""),
      after,
    );
  });

imports('import { assert, expect, use } from "chai";', 'import { assert, use } from "chai";');
imports('import { use, expect } from "chai";', 'import { use } from "chai";');
imports(
  'import chai, { expect } from "chai"; chai.use(b);',
  'import chai from "chai"; chai.use(b);',
);
imports(
  'import chai, { use } from "chai";',
  'import { use } from "chai";',
  "chai.expect(a).to.exist;",
);
imports('import * as chai from "chai"; const { expect } = chai;', "");
imports('import chai = require("chai");', "", "chai.expect(a).to.exist;", "a.ts");
imports('var b = 1, expect = require("chai").expect;', "var b = 1;");
imports(
  'const { expect /* old */, use } = require("chai");',
  'const { /* old */ use } = require("chai");',
);
imports('const { expect } = await import("chai");', "");
imports(
  'const expect = require("chai").use(b).expect;',
  'const expect = require("chai").use(b).expect;',
);
imports('const { expect, ...b } = require("chai");', 'const { expect, ...b } = require("chai");');
imports(
  'import { expect, it } from "vitest";',
  'import { it } from "vitest";',
  "expect(a).toBe(1);",
);
imports('import { strictEqual as is } from "node:assert/strict";', "", "is(a, 1);");
imports('import { should } from "chai"; should();', "", "a.should.exist;");
imports('import "chai/register-should.js";', "", "a.should.exist;");
imports('const should = require("chai").should();', "", "should.exist(a);");

test("the import stays while a line that is left needs it", (t) => {
  for (const header of ['import "should";', 'const should = require("should");']) {
    const { text } = convert(`${header}\na.should.be.ok();\na.should.be.mine();\n`, "a.js");
    t.true(text.startsWith(header));
    t.true(text.endsWith("that(a).shouldBeTruthy();\na.should.be.mine();\n"));
  }
});

test("a later run uses the constant that an earlier one added", (t) => {
  const { text } = convert("expect(a).toStrictEqual([]);\n", "a.js");
  const again = convert(`${text}expect(b).toStrictEqual([]);\n`, "a.js");
  t.is(again.text, `${text}that(b).shouldEqual([], strictly);\n`);
});

test("a constant whose name is taken gets another", (t) => {
  const { text } = convert("expect(strictly).toStrictEqual([]);\n", "a.js");
  t.regex(text, /const strictly_ = .*that\(strictly\)\.shouldEqual\(\[\], strictly_\)/s);
});

test("a name that may change says nothing about its value", (t) => {
  const changes = ["b = c;", "b++;", "[b] = c;", "for (b of c);", "({ c: b = 1, ...d } = c);"];
  for (const change of [...changes, "var b = c;"]) {
    const { text } = convert(`var b = "b";\n${change}\nexpect(a).to.equal(b);\n`, "a.js");
    t.regex(text, /should\(beIdenticalTo\(b\)\)/, change);
  }
});

test("brackets that an argument needs stay", (t) => {
  const { text } = convert("expect((a, b)).to.have.members(c ?? d);", "a.js");
  t.true(text.includes("that((a, b)).shouldContainExactlyInAnyOrder((c ?? d).map(beIdenticalTo))"));
});

test("a set-up module is still loaded once its expect is not needed", (t) => {
  const converted = (line) =>
    convert(`${line}\nexpect(a).to.exist;`, "a.js", { follow: () => "chai#expect" }).text;
  t.regex(converted('import { expect } from "./set-up.js";'), /^import "\.\/set-up\.js";/);
  t.regex(converted('import { expect, b } from "./set-up.js";'), /^import \{ b \} from/);
  t.regex(converted('const { expect } = require("./set-up.js");'), /require\("\.\/set-up\.js"\)/);
});

test("a callback whose result nothing reads gets braces", (t) => {
  const text = "a.map((b) => expect(b).to.exist);\nit.each`a`(b, () => expect(b).to.exist);";
  t.is(convert(text, "a.js").text.split("{ that(b).shouldBeSome(); }").length, 3);
});

test("a conversion that would not parse is an error of its own", (t) => {
  const text = 'import "should";\nclass A extends B { c() { super.should.be.ok(); } }';
  t.throws(() => convert(text, "a.js"), { message: /^its conversion would not parse/ });
});
