import test from "ava";
import * as library from "../../src/index.js";
import { read, tableRows } from "./support/pages.js";
import { snippetProblems } from "./support/snippets.js";

const page = read("docs/migrating.md");

const PREAMBLE = [
  'import assert from "node:assert";',
  `import { ${Object.keys(library).join(", ")} } from "clearshould";`,
  /```ts\n(.*?)```/s.exec(page)[1],
].join("\n");

const ERRORS = { fails: "AssertionError", mistake: "TypeError" };

test("each row of docs/migrating.md compiles, and gets the verdict that it states", async (t) => {
  const snippets = tableRows(page).map(([, cell, verdict]) => {
    const call = cell.slice(1, -1);
    const check = verdict ? `assert.throws(() => ${call}, ${ERRORS[verdict]});` : call;
    return { place: cell, code: `${PREAMBLE}\n${check}`, sharesProcess: true };
  });
  t.true(snippets.length > 50);
  const problems = await snippetProblems(snippets);
  t.is(problems.length, 0, problems.join("\n\n"));
});
