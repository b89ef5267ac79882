import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { range } from "./data.js";
import { duration, mediansInTurns, outputOf, pathOf, printRow } from "./harness.js";

const PROJECT = pathOf(".tmp/project");
const TSC = pathOf("../node_modules/typescript/bin/tsc");

/** Every module has types of its own, so that the compiler meets many new array types. */
function arrayHeavyModule(module: number): string {
  const functions = range(
    20,
    (index) => `
    export interface Row${index} { id: number; tags: string[]; part${module}: readonly [string, ${index}] }
    export function summarise${index}(rows: readonly Row${index}[], extra: Row${index}[] | string[]) {
      const pairs = rows.filter((row) => row.id > 0).map((row) => [row.id, { ...row, size: extra.length }] as const);
      const byId = new Map(pairs);
      const tags = [...new Set(rows.flatMap((row) => row.tags.map((tag) => ({ tag, row }))))];
      return tags.sort((a, b) => a.tag.localeCompare(b.tag)).reduce<Row${index}[][]>(
        (groups, { row }) => [...groups, [byId.get(row.id) ?? row]], []).flat().slice(1);
    }`,
  );
  return functions.join("\n");
}

function checkTime(config: string): number {
  const start = performance.now();
  outputOf(TSC, "--project", `${PROJECT}/${config}.json`);
  return performance.now() - start;
}

mkdirSync(PROJECT, { recursive: true });
const files = range(100, (module) => `module${module}.ts`);
files.forEach((file, module) => writeFileSync(`${PROJECT}/${file}`, arrayHeavyModule(module)));
writeFileSync(`${PROJECT}/setup.ts`, 'import "../../../dist/esm/register.js";\n');
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  lib: ["es2023"],
  types: [],
};
writeFileSync(`${PROJECT}/plain.json`, JSON.stringify({ compilerOptions, files }));
writeFileSync(
  `${PROJECT}/registered.json`,
  JSON.stringify({ compilerOptions, files: ["setup.ts", ...files] }),
);

const [plain, registered] = mediansInTurns(5, [
  () => checkTime("plain"),
  () => checkTime("registered"),
]) as [number, number];
rmSync(PROJECT, { recursive: true });
console.log("\ntsc: without register, with it, and the ratio");
printRow(
  "2,000 array-heavy functions",
  duration(plain),
  duration(registered),
  `${(registered / plain).toFixed(2)} ×`,
);
