import assert from "node:assert";
import { runInNewContext } from "node:vm";
import test from "ava";
import * as chai from "chai";
import { expect } from "expect";
import should from "should";
import ts from "typescript";
import * as library from "../../src/index.js";
import { convert } from "../../src/migrate/convert.js";
import { read, tableRows } from "./support/pages.js";
import { snippetProblems } from "./support/snippets.js";

const page = read("docs/migrating.md");
const VALUES = /```ts\nimport .*?\n(.*?)```/s.exec(page)[1];

/** The rows from one heading up to another, with the backticks off each cell that is all code. */
function rowsOf(from, to?) {
  const section = page.slice(page.indexOf(`# ${from}\n`), to && page.indexOf(`# ${to}\n`));
  const rows = tableRows(section).map((row) =>
    row.map((cell) => cell.replace(/^`([^`]*)`$/, "$1")),
  );
  assert(rows.length > 0, from);
  return rows;
}

const written = rowsOf("What it writes", "What it leaves");
const limits = rowsOf("Limits", "By hand");
const plain = rowsOf("By hand", "Changed verdicts");
const weaker = rowsOf("Fails there, passes here", "Passes there, fails here");
const stricter = rowsOf("Passes there, fails here");

const HEADERS = {
  Jest: 'const { expect } = require("expect");',
  chai: 'const { expect } = require("chai");',
  "should.js": 'require("should");',
  "node:assert": 'const assert = require("assert");',
};

const MODULES = { assert, chai, should, expect: { expect }, clearshould: library };

const sourceOf = (name, line) =>
  `${HEADERS[name]}\n${ts.transpile(VALUES, { target: ts.ScriptTarget.ES2022 })}\nreturn async () => {\n${line};\n};`;

function run(text) {
  const setOf = (...members) => new Set(members);
  const load = new Function("require", "runInNewContext", "setOf", text);
  return load((name) => MODULES[name], runInNewContext, setOf)();
}

async function runConverted(name, line) {
  const { text, options } = convert(sourceOf(name, line), "row.cjs");
  const equality = Object.fromEntries([...options].map((option) => [option, true]));
  const before = library.configure({ equality });
  await run(text).finally(() => library.configure(before));
}

test("the command writes what docs/migrating.md shows", (t) => {
  for (const [name, original, expected] of written) {
    t.is(convert(sourceOf(name, original), "row.cjs").text.split("\n").at(-2), `${expected};`);
  }
});

test.serial("each original gets the verdict that the page states", async (t) => {
  for (const [name, line] of [...limits, ...weaker]) {
    await t.throwsAsync(() => run(sourceOf(name, line)), { any: true }, line);
  }
  for (const [name, line] of stricter)
    await t.notThrowsAsync(() => run(sourceOf(name, line)), line);
});

test.serial("once converted, each trap still fails, and each limit passes", async (t) => {
  for (const [name, line] of weaker) {
    await t.throwsAsync(() => runConverted(name, line), { name: "AssertionError" }, line);
  }
  for (const [name, line] of limits) await t.notThrowsAsync(() => runConverted(name, line), line);
});

const PREAMBLE = [
  'import assert from "node:assert";',
  'import "clearshould/register";',
  `import { ${Object.keys(library).join(", ")} } from "clearshould";`,
  VALUES,
].join("\n");

const ERRORS = { fails: "AssertionError", mistake: "TypeError" };

test("each row of docs/migrating.md compiles, and gets the verdict that it states", async (t) => {
  const calls = [
    ...plain.map(([, call, verdict]) => [call, verdict]),
    ...weaker.map(([, , call]) => [call]),
    ...stricter.map(([, , call, verdict]) => [call, verdict]),
  ];
  const snippets = calls.map(([call, verdict]) => {
    const check = verdict ? `assert.throws(() => ${call}, ${ERRORS[verdict]});` : call;
    return { place: call, code: `${PREAMBLE}\n${check}`, sharesProcess: true };
  });
  t.true(snippets.length > 50);
  const problems = await snippetProblems(snippets);
  t.is(problems.length, 0, problems.join("\n\n"));
});
