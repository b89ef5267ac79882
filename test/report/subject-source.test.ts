import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import test from "ava";
import sinon from "sinon";
import { AssertionError, that } from "../../src/index.js";
import "../../src/register.js";
import { areEqual } from "../equality/outcome.js";
import { failureOf } from "../support/failures.js";
import { refuse } from "./messages.js";

const folder = mkdtempSync(join(tmpdir(), "clearshould (source) "));
test.after.always(() => rmSync(folder, { recursive: true }));

/** The subject's value, which is its name where the source cannot be trusted. */
const VALUE = '"x"';
const text = "x";
const give = () => text;
const scope = {
  that,
  text,
  give,
  of: give,
  tag: give,
  React: { createElement: give },
  list: [text],
  nothing: undefined,
  user: { email: text, give, new: text, if: give, delete: give },
  Box: class {
    text = text;
  },
};
// The snippets are scripts and modules of their own, and find these as globals.
Object.assign(globalThis, scope);

let files = 0;
function save(source, extension = "js") {
  const file = join(folder, `${files++}.${extension}`);
  writeFileSync(file, source);
  return file;
}

/** Runs code as it stands, under the name of a file that may or may not hold it. */
const subjectOf = (t, source, filename = save(source)) =>
  failureOf(t, () => vm.runInThisContext(source, { filename })).subject;

// In each snippet, FAIL is a call that fails.
const expand = (source) => source.replace("FAIL", "shouldBeEmpty()");

for (const [source, name] of [
  ["text.FAIL", "text"],
  ["user.email.FAIL", "user.email"],
  ["user?.email?.FAIL", "user?.email"],
  ["list[list.length - 1].FAIL", "list[list.length - 1]"],
  ["list?.[0].FAIL", "list?.[0]"],
  ['give(")", /[(]/, `${"]"}`).FAIL', 'give(")", /[(]/, `${"]"}`)'],
  ["user.delete().FAIL", "user.delete()"],
  ["user.if(1)[0].FAIL", "user.if(1)[0]"],
  ["new Box().text.FAIL", "new Box().text"],
  ["user.new\ntext.FAIL", "text"],
  ["of(1).FAIL", "of(1)"],
  ["`${text}${list[0]}`.FAIL", "`${text}${list[0]}`"],
  ["tag`a${1}`.FAIL", "tag`a${1}`"],
  ["`${[text].FAIL}`", "[text]"],
  ["`${1}${[text].FAIL}`", "[text]"],
  ["`a\nb`.FAIL", "`a\\nb`"],
  ["(text).FAIL", "text"],
  ["(-5).shouldBePositive()", "-5"],
  ["(nothing ?? text).FAIL", "(nothing ?? text)"],
  ["({ text }.text.FAIL)", "{ text }.text"],
  ['({ text }["text"].FAIL)', '{ text }["text"]'],
  ['({ text }\n["text"].FAIL)', '{ text } ["text"]'],
  ["new (class { #own = text; run() { this.#own.FAIL } })().run()", "this.#own"],
  ["nothing ? list : text.FAIL", "text"],
  ["1 + text.FAIL", "text"],
  ["![text].FAIL", "[text]"],
  ["[...[text].FAIL]", "[text]"],
  ["typeof [text].FAIL", "[text]"],
  ["(() => { return [text].FAIL })()", "[text]"],
  ["if (text) [text].FAIL", "[text]"],
  ["for (const each of [text].FAIL);", "[text]"],
  ["give(1 < 2, 3 > (text).FAIL)", "text"],
  ["give(1<2 && 3>(text).FAIL)", "text"],
  ["1 > [text].FAIL", "[text]"],
  ['text.shouldEqual("x"); list.FAIL; user.email.FAIL', "list"],
  ['user.email\n  .shouldEqual("x")\n  // why\n  .shouldContain("x")\n  .FAIL', "user.email"],
  ['text.shouldEqual("x").trim().FAIL', 'text.shouldEqual("x").trim()'],
  ["user // who\n  /* a\n  b */ .email.\n  FAIL", "user.email"],
  ["user.\n  email.FAIL", "user.email"],
  ["give(\n  1,\n  {\n    a: [2],\n  },\n).FAIL", "give(1, { a: [2] })"],
  ["give(/* a */ 1).FAIL", "give(1)"],
  ["give()\n  [0].FAIL", "give() [0]"],
  ["give()\ntext.FAIL", "text"],
  ["give()\n;[text].FAIL", "[text]"],
  ["if (text) {}\n[text].FAIL", "[text]"],
  ["var count = 0; count++\n[text].FAIL", "[text]"],
  ["var unset\n(text).FAIL", VALUE],
  ["(function () { return text }().FAIL)", VALUE],
  ["(class { static text = text }.text.FAIL)", VALUE],
  ['"😀"; text.FAIL', "text"],
  ["\ufefftext.FAIL", "text"],
  ["\ufeff\r\nuser\r\n  .email\r\n  .FAIL", "user.email"],
  ["#!/usr/bin/env node\n'\u2028';\rtext.FAIL", "text"],
  ['text["shouldBeEmpty"]()', VALUE],
  ["String.prototype.shouldBeEmpty.call(text)", VALUE],
  ["[text].forEach(text.shouldBeEmpty, text)", VALUE],
  ['eval("text.FAIL")', VALUE],
  ["that(user.email).FAIL", "user.email"],
  ["that(\n  user.email,\n)\n  .shouldBeDefined()\n  .FAIL", "user.email"],
  ["that(give(1, 2), nothing).FAIL", "give(1, 2)"],
  ['that(text, "the name").FAIL', "the name"],
  ["that(...list).FAIL", "that(...list)"],
  ['that([0, user][1]).get("email").FAIL', '[0, user][1].get("email")'],
  ['that(Object(user) ?? user).get("email").FAIL', '(Object(user) ?? user).get("email")'],
  ['that(nothing ?? user).get("email").FAIL', '(nothing ?? user).get("email")'],
  ["var swap = () => that(text); that(list).map(swap).value.FAIL", "that(list).map(swap).value"],
  ["var kept = that(text); kept.FAIL", "kept"],
  ['var held = that(user); held.get("email").FAIL', 'held.get("email")'],
  ["var other = () => that(text); other().FAIL", "other()"],
]) {
  test(`${JSON.stringify(source)} is about ${name}`, (t) => {
    t.is(subjectOf(t, expand(source)), name);
  });
}

for (const [extension, source, name] of [
  ["mts", "interface Unused {\n  a: 1;\n}\nconst a: string = text; a.FAIL", "a"],
  ["mts", "user!.email!.FAIL", "user!.email!"],
  ["mts", "list![0]!.FAIL", "list![0]!"],
  ["mts", "(text as string).FAIL", "(text as string)"],
  [
    "mts",
    "give<Map<string, { a: 1[] }>, () => void>().FAIL",
    "give<Map<string, { a: 1[] }>, () => void>()",
  ],
  ["mts", 'text.shouldEqual<string>("x").FAIL', "text"],
  ["mts", "that<string>(give<1, 2>()).FAIL", "give<1, 2>()"],
  ["mts", "that(text as Pick<1, 2>).FAIL", "text as Pick<1, 2>"],
  ["mts", "\ufeffuser.email.FAIL", "user.email"],
  ["mts", "type A = 1;\r\nuser\r\n  .email\r\n  .FAIL", "user.email"],
  ["mts", "(await give()).FAIL", "(await give())"],
  ["mts", "await give().FAIL", "give()"],
  ["mts", "for await (const each of list) [each].FAIL", "[each]"],
  [
    "mts",
    "(await that(Promise.resolve(text)).shouldResolve()).FAIL",
    "the value of Promise.resolve(text)",
  ],
  ["cts", "const b: string = text; b.FAIL", "b"],
  ["tsx", "give(<p a={1}>it's :)</p>).FAIL", "give(<p a={1}>it's :)</p>)"],
  ["mjs", "\ufeffuser.email.FAIL", "user.email"],
]) {
  test(`${JSON.stringify(source)} in a .${extension} file is about ${name}`, async (t) => {
    const loading = import(pathToFileURL(save(expand(source), extension)).href);
    const error = await t.throwsAsync(loading, { instanceOf: AssertionError });
    t.is(error.subject, name);
  });
}

const SOURCE = "user.email.shouldBeEmpty()";

for (const [what, file] of Object.entries({
  "is missing": () => join(folder, "missing.js"),
  "is a folder": () => folder,
  "is on a server": () => "https://example.com/test.js",
  "is empty": () => save(""),
  "has moved down": () => save(`\n${SOURCE}`),
  "has moved right": () => save(` ${SOURCE}`),
  "has another method there": () => save("user.other.shouldBeBlank()"),
  "has a plain call there": () => save("user.other;shouldBeEmpty()"),
  "has a comment there": () => save("// x.other.shouldBeEmpty()"),
  "has unbalanced brackets": () => save("use.other).shouldBeEmpty()"),
  "has no expression there": () => save("use.other+.shouldBeEmpty()"),
  "is too large": () => save(SOURCE.padEnd(2_000_001)),
})) {
  test(`the value is the name if the file ${what}`, (t) => {
    t.is(subjectOf(t, SOURCE, file()), VALUE);
  });
}

test("a file is read again once it has changed", (t) => {
  const file = save(SOURCE);
  t.is(subjectOf(t, SOURCE, file), "user.email");
  writeFileSync(file, "give(1, 2).shouldBeEmpty()");
  t.is(subjectOf(t, "give(1, 2).shouldBeEmpty()", file), "give(1, 2)");
});

test("a file URL may have a query", (t) => {
  t.is(subjectOf(t, SOURCE, `${pathToFileURL(save(SOURCE))}?v=1`), "user.email");
});

test("long source text is cut", (t) => {
  t.regex(
    subjectOf(t, `give(${"1, ".repeat(100)}2).shouldBeEmpty()`),
    /^give\(1, .{50,60}….{15,20}2\)$/,
  );
});

function replacing(owner, key, value, action) {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
  try {
    return action();
  } finally {
    if (before) Object.defineProperty(owner, key, before);
    else delete owner[key];
  }
}

function subjectWith(owner, key, value) {
  const filename = save(SOURCE);
  try {
    return replacing(owner, key, value, () => vm.runInThisContext(SOURCE, { filename }));
  } catch (error) {
    return error.subject;
  }
}

test("the value is the name where the stack says nothing", (t) => {
  t.is(subjectWith(Error, "stackTraceLimit", 0), VALUE);
  t.is(subjectWith(Error, "captureStackTrace", undefined), VALUE);
  t.is(
    subjectWith(Error, "prepareStackTrace", (_, frames) => frames),
    VALUE,
  );
  t.is(subjectWith(Error, "prepareStackTrace", refuse), VALUE);
});

test("a runtime without Node's modules still compares, and names the value", (t) => {
  t.is(subjectWith(process, "getBuiltinModule", undefined), VALUE);
  const stripped = (Collection) => Object.setPrototypeOf(new Collection(), null);
  const verdicts = replacing(process, "getBuiltinModule", undefined, () =>
    [Map, Set, Object].map((Class) => areEqual(stripped(Class), stripped(Class))),
  );
  t.deepEqual(verdicts, [false, false, true]);
  t.not(
    replacing(process, "getBuiltinModule", undefined, () =>
      areEqual(Object.create(Map.prototype), new Map()),
    ),
    true,
  );
});

test("Deno is never made to ask for permission", (t) => {
  const deno = (state) => ({ permissions: { querySync: () => ({ state }) } });
  t.is(subjectWith(globalThis, "Deno", deno("prompt")), VALUE);
  t.is(subjectWith(globalThis, "Deno", deno("granted")), "user.email");
});

test("a passing assertion reads no file", (t) => {
  const load = sinon.spy(process.getBuiltinModule);
  replacing(process, "getBuiltinModule", load, () => text.shouldEqual("x"));
  t.false(load.calledWith("node:fs"));
});
