import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";

const FIRST_MERGE = `
// TypeScript loses a merge made from an ES module if the first from CommonJS comes after it.
declare module "../cjs/index.js" {
  interface Subject<T> {}
}
`;

/**
 * One set of declarations serves both formats. Two sets would declare the global methods twice,
 * and a user's merge into `Subject` would reach only one.
 */
export function writeDeclarations(entries: string[]): void {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  // `npm run typecheck` checks the source; doing so here would slow every install from git.
  const flags = "--noEmit false --noCheck --declaration --emitDeclarationOnly --outDir dist/cjs";
  execFileSync(process.execPath, [tsc, ...flags.split(" ")], { stdio: "inherit" });
  // The converter is a command, which nothing imports.
  rmSync("dist/cjs/migrate", { recursive: true, force: true });
  for (const entry of entries) {
    const text = readFileSync(`dist/cjs/${entry}.d.ts`, "utf8");
    if (/^export default /m.test(text)) wrapDefaultExport(entry, text);
    else write(`esm/${entry}`, [`export * from "${specifier(`esm/${entry}`, `cjs/${entry}`)}";`]);
  }
  appendFileSync("dist/esm/index.d.ts", FIRST_MERGE);
}

/**
 * `export *` skips a default export, and `require` returns it as the module. So the compiler's file
 * moves aside, and each format gets a wrapper of its own shape.
 */
function wrapDefaultExport(entry: string, text: string): void {
  const [esm, cjs, moved] = [`esm/${entry}`, `cjs/${entry}`, `cjs/${entry}.entry`];
  renameSync(`dist/${cjs}.d.ts`, `dist/${moved}.d.ts`);
  const comment = /^(\/\*\*(?:(?!\*\/)[^])*\*\/)\ndeclare const /m.exec(text)?.[1] ?? "";
  write(esm, [
    `import type entry = require("${specifier(esm, moved)}");`,
    `export * from "${specifier(esm, moved)}";`,
    comment,
    "declare const main: typeof entry.default;",
    "export default main;",
  ]);
  write(cjs, [
    `import type entry = require("${specifier(cjs, moved)}");`,
    comment,
    "declare const main: typeof entry.default & typeof entry;",
    `declare namespace main {\n${typeAliases(entry, text).join("\n")}\n}`,
    "export = main;",
  ]);
}

/** Beside `export =`, types can only be passed on as aliases in a namespace. */
function typeAliases(entry: string, text: string): string[] {
  if (/^export (?:type )?[{*](?!\};)/m.test(text)) {
    throw new Error(`src/${entry}.ts has a default export, so it must declare its other exports`);
  }
  const types = text.matchAll(/^export (?:type|interface) (\w+)(<.*?>(?= [={]| extends))?/gm);
  return [...types].map(([, name, parameters = ""]) => {
    const names = parameters.match(/(?<=^<|, )\w+/g);
    return `  type ${name}${parameters} = entry.${name}${names ? `<${names.join(", ")}>` : ""};`;
  });
}

function specifier(from: string, to: string): string {
  return `${posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, "./")}.js`;
}

function write(name: string, lines: string[]): void {
  writeFileSync(`dist/${name}.d.ts`, `${lines.filter(Boolean).join("\n")}\n`);
}
