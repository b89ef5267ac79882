import test from "ava";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { entries, root } from "../../scripts/api/entries.js";
import { read } from "./support/pages.js";
import { snippetProblems } from "./support/snippets.js";

/** What an example may use if it has no imports of its own. */
async function implicitImports() {
  const imports = ['import { mock } from "node:test";'];
  for (const { specifier, registers } of entries) {
    if (!/^clearshould(?:\/register)?(?:\/node)?$/.test(specifier)) continue;
    const names = registers ? [] : Object.keys(await import(specifier));
    imports.push(`import { ${names.join(", ")} } from "${specifier}";`);
  }
  return imports.join("\n");
}

function examplesIn(path) {
  const source = read(path);
  return [...source.matchAll(/@example\b(.*?)(?=\n\s*\* @|\*\/)/gs)].map((found) => ({
    place: `${path}:${source.slice(0, found.index).split("\n").length}`,
    code: found[1].replace(/^\s*\* ?/gm, "").replace(/^```\w*$/gm, ""),
  }));
}

test("every @example in the source compiles and runs", async (t) => {
  const imports = await implicitImports();
  const snippets = readdirSync(join(root, "src"), { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => examplesIn(`src/${path}`))
    .map(({ place, code }) =>
      /^\s*import\b/m.test(code)
        ? { place, code }
        : { place, code: `${imports}\n{\n${code}\n}`, sharesProcess: true },
    );
  t.true(snippets.length > 100);
  const problems = await snippetProblems(snippets);
  t.is(problems.length, 0, problems.join("\n\n"));
});
