import test from "ava";
import { convert } from "../../src/migrate/convert.js";

const HEADERS = {
  chai: 'import { assert, expect } from "chai";',
  jest: "",
  should: 'import should from "should";',
  assert: 'import assert from "node:assert";',
};

/** Each row is some code, and a part of the reason for which it stays. */
function leaves(library, rows, setting = {}, path = "a.js") {
  for (const row of rows.trim().split(/\s*\n\s*/)) {
    const [code, reason] = row.split(/ +\| /);
    test(`${library}: ${code} is left: ${reason}`, (t) => {
      const before = `${HEADERS[library]}\n${code}\n`;
      const { text, notes } = convert(before, path, setting);
      t.is(text, before);
      t.true(
        notes.some((note) => (note.reason ?? "never called").includes(reason)),
        notes[0]?.reason,
      );
    });
  }
}

leaves(
  "chai",
  `
  const chain = expect(a).to.equal(1) | stored
  function b() { return expect(a).to.equal(1); } | returned
  b = list.map((a) => expect(a).to.equal(1)) | returned
  function b() { return expect(a).to.eventually.equal(1); } | promise is returned
  expect(a).to.eventually.equal(1) | nothing awaits
  expect(a).to.equal | never called
  expect(a).to.be | never called
  expect(a) | never called
  await expect(a).to.eventually | never called
  expect(a).to.equal.a("b") | equal is not called
  expect(a).to.be.true() | only a plugin
  expect(a).to.be.sealed | sealed has no counterpart
  expect(a).to.be[b] | computed
  expect(a).to.equal() | too few
  expect(a).to.equal(1, "b", 2) | too many
  expect().to.exist | too few or too many
  expect(...a).to.exist | spread
  cy.get("a").then((a) => { expect(a).to.exist; }) | a plugin gives
  use(require("chai-immutable")); expect(a).to.not.equal(b) | a plugin gives
  expect(a.every((b) => expect(b).to.exist)) | returned
  expect(a).to.not.deep.equal(b) | only against a literal
  expect(a).to.not.deep.equal({ b }) | only against a literal
  expect(a).to.not.have.deep.property("b", {}) | a primitive here
  expect(a).to.deep.equal(new Set([{}, {}])) | by order or identity
  expect(a).to.deep.equal({ b: new Map(c) }) | by order or identity
  expect(a).to.deep.equal({ test() {} }) | would be a matcher
  expect(a).to.deep.equal([sinon.match.any]) | mere data
  expect(a).to.be.a(b) | not a literal
  expect(a).to.be.an("asyncfunction") | kinds of function
  expect(a).to.include({}) | checks nothing
  expect(a).to.not.include({ b: 1 }) | only for a primitive
  expect(a).to.nested.include({ "b.c": 1 }) | after nested
  expect(a).to.include.ordered.members([1]) | how a list begins
  expect(a).to.not.have.members([1]) | negation of members
  expect(a).to.include.oneOf(["b"]) | after include
  expect(a).to.not.have.property("toString") | every object inherits
  expect(a).to.have.property("valueOf") | every object inherits
  expect(a).to.not.have.property(b) | every object inherits
  expect(a).to.not.have.property("b").that.is.ok | after a negated property
  expect(a).to.not.have.own.property("b").that.is.ok | after a negated property
  expect(a).to.not.have.own.property("b", 1) | no exact form
  expect(a).to.have.own.property(b()) | evaluated twice
  expect(a).to.have.nested.property("b\\\\.c") | not a plain string
  expect(a).to.have.property("b").that.throws() | moved on to
  expect(a).to.have.keys(b) | distinct string literals
  expect(a).to.have.any.all.keys("b") | both any and all
  expect(a).to.throw("") | empty text
  expect(a).to.throw(b, "c") | not plainly a class
  expect(a).to.not.throw(TypeError) | any other error
  expect(a).to.not.throw().and.exist | after not throwing
  expect(async () => {}).to.not.throw() | async function
  expect(class {}).to.throw() | a class
  await expect(a).to.be.fulfilled.and.equal(1) | without eventually
  await expect(a).to.be.rejectedWith("b").and.eventually.exist | expected outcome
  expect(a.firstCall).to.be.calledWith(1) | one call
  expect(a).to.have.thrown("TypeError") | by its name
  expect.fail("b") | expect.fail has no counterpart
  assert.isTrue(a) | chai's assert
  a.should.equal(1) | pass --should
  try { expect(a).to.exist; } catch (b) { if (b instanceof AssertionError) throw b; } | catch block
  `,
);

leaves(
  "jest",
  `
  expect(a).toMatchSnapshot() | a snapshot
  expect(a).toBeMine(1) | toBeMine has no counterpart
  test.rows.every((a) => expect(a).toBe(1)) | returned
  expect(a).toBeMine | never called
  expect(a).not.toBeNull | never called
  expect.soft(a).toBe(1) | expect.soft
  expect.extend({ toBe() {} }); expect(a).toBe(1) | changes how
  expect.addEqualityTesters([b]); expect(a).toEqual(1) | changes how
  it("a", () => { expect.assertions(1); expect(a).toBe(1); }) | counts it
  beforeEach(() => expect.hasAssertions()); it("a", () => expect(a).toBe(1)) | counts it
  jest.mock("a", () => { expect(a).toBe(1); }) | factory
  expect(() => { expect(a).toBe(1); }).toThrowErrorMatchingSnapshot() | inside the subject
  expect(a).not.toEqual(b) | only against a literal
  expect(a).not.toMatchObject({ b: { c: 1 } }) | flat literal
  expect(a).toMatchObject({}) | checks nothing
  expect(a).not.toHaveProperty(b) | not a plain string
  expect(a).not.toBeTypeOf("object") | null
  expect(a).not.toHaveBeenCalledWith({ b: 1 }) | a primitive here
  expect(a).toThrow({ message: "b" }) | Jest and Vitest differ
  await expect(a).rejects.not.toThrow("b") | any other error
  await expect(a).resolves.toThrow() | not something thrown
  expect(a).toEqual(jasmine.any(Number)) | not chai's, Jest's or Vitest's
  import { expect } from "@playwright/test"; expect(a).toBe(1) | not chai's, Jest's or Vitest's
  function b(expect) { expect(a).to.equal(1); } | not chai's, Jest's or Vitest's
  `,
);

leaves("chai", "expect(b).to.exist | a plugin gives", { packages: new Set(["chai-dom"]) });
leaves("jest", "expect(b).toEqual({}) | not chai's", { packages: new Set(["jasmine"]) });
leaves("jest", "expect(b).to.eql({}) | not chai's", { packages: new Set(["expect.js"]) });
leaves("jest", 'expect(b, "c").toBe(1) | too many', { packages: new Set(["jest"]) });

leaves(
  "should",
  `
  a.should.be.true | never called
  a.should.not.be.an.Array | never called
  should(a) | never called
  a()?.should.equal(1) | may not run
  a?.b?.().should.equal(1) | may not run
  if (a) b?.should.equal(1); else c() | may not run
  a.should.containDeep([1]) | containDeep has no counterpart
  a.should.not.eql([0]) | only against a literal
  a.should.match(b) | not an object literal
  a.should.match({ b: () => true }) | calls a function
  a.should.not.match({ b: 1 }) | only for a RegExp
  a.should.have.keys(b) | not strings
  a.should.have.properties(b) | not strings
  a.should.have.properties({ ...b }) | not strings
  a.should.have.length(2).and.containEql(1) | goes on with the length
  a.should.throw(b) | is unknown
  a.should.throw().and.be.ok() | goes on with the function
  await a.should.be.fulfilled().and.be.ok() | after a promise
  should.deepEqual(a, b) | should.deepEqual has no counterpart
  `,
);

leaves(
  "assert",
  `
  assert.fail("b") | no subject
  assert.partialDeepStrictEqual(a, b) | no counterpart
  assert.notDeepEqual(a, {}) | no exact form
  assert.notDeepStrictEqual(a, b) | only against a literal
  assert.throws(a, b) | is unknown
  assert.rejects(a) | nothing awaits
  `,
);

leaves("assert", "assert(a) | does not look like a test", { mayBeProduct: true });

leaves(
  "assert",
  `
  assert(a); a.b; | narrows
  assert.ok(!a.b && c instanceof D); c.d; | narrows
  assert("b" in a || isB(c)); c.b; | narrows
  `,
  {},
  "a.ts",
);

test("what only looks like an assertion is neither changed nor listed", (t) => {
  const text = `import "should";
    query.bool.should.push(clause);
    if (query.bool.should.length > 0) cy.get("a").should("be.visible");
    const expect = (token) => parser.next(token);
    expect("(").start;
    const assert = (condition) => condition;
    assert(true);
    should.config.checkProtoEql;`;
  t.like(convert(text, "a.js"), { text, converted: 0, notes: [] });
});

test("a note gives the place in the original, in the order of the file", (t) => {
  const { notes, converted } = convert(
    "expect(a).toBe(1);\n  expect(\n    expect(b).c(),\n  ).toB;",
    "a.js",
  );
  t.is(converted, 1);
  t.deepEqual(
    notes.map(({ line, column }) => [line, column]),
    [
      [2, 3],
      [3, 5],
    ],
  );
});

test("expect.assertions holds back only its own test", (t) => {
  const text =
    'it("a", () => { expect.assertions(1); expect(a).toBe(1); });\nit("b", () => { expect(b).toBe(1); });';
  t.regex(convert(text, "a.js").text, /expect\(a\)\.toBe.*that\(b\)/s);
});

test("a second run leaves what is inside a converted subject", (t) => {
  const { text } = convert("expect(() => { expect(a).toBe(1); }).toThrow();", "a.js");
  t.true(text.endsWith("that(() => { expect(a).toBe(1); }).shouldThrow();"));
  t.is(convert(text, "a.js").text, text);
});

test("an assert that narrows nothing that is used later is converted", (t) => {
  const text = 'import assert from "assert";\nassert(a > 1);\nassert(a.b !== null);\nc();';
  t.is(convert(text, "a.ts").converted, 2);
});
