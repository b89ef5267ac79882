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

/** Ten everyday assertions on a record of each type, as ours and as Vitest's. */
const ASSERTIONS: readonly (readonly [subject: string, ours: string, vitests: string])[] = [
  ["row", "shouldEqual(ROW)", "toEqual(ROW)"],
  ["row", 'shouldMatchFields({ name: "a" })', 'toMatchObject({ name: "a" })'],
  ["row", 'shouldHaveProperty("id")', 'toHaveProperty("id")'],
  ["row.id", "shouldBeGreaterThan(0)", "toBeGreaterThan(0)"],
  ["row.name", 'shouldEqual("a")', 'toBe("a")'],
  ["row.name", 'shouldContain("a")', 'toContain("a")'],
  ["row.tags", 'shouldContain("a")', 'toContain("a")'],
  ["rows", "shouldHaveLength(1)", "toHaveLength(1)"],
  ["rows", "shouldContain(row)", "toContainEqual(row)"],
  ["rows.at(0)", "shouldBeDefined()", "toBeDefined()"],
];

function suite(head: string, assertions: readonly string[]): string {
  const tests = range(
    300,
    (index) => `
    interface Row${index} { id: number; name: string; tags: string[]; field${index}: number }
    export function test${index}(row: Row${index}, rows: Row${index}[]): void {
      ${assertions.join(";\n").replace("ROW", `{ id: 1, name: "a", tags: ["a"], field${index}: 1 }`)};
    }`,
  );
  return [head, ...tests].join("\n");
}

function totalTime(config: string): number {
  const start = performance.now();
  outputOf(TSC, "--project", `${PROJECT}/${config}.json`);
  return performance.now() - start;
}

/** The time for checking alone, since Vitest's declarations take longer to parse than ours. */
function checkTime(config: string): number {
  const report = outputOf(TSC, "--project", `${PROJECT}/${config}.json`, "--extendedDiagnostics");
  return Number(/^Check time: *([\d.]+)s/m.exec(report)?.[1]) * 1000;
}

function compare(
  label: string,
  time: (config: string) => number,
  configs: string[],
  runs: number,
): void {
  const measurements = configs.map((config) => () => time(config));
  const [base, ours] = mediansInTurns(runs, measurements) as [number, number];
  printRow(label, duration(base), duration(ours), `${(ours / base).toFixed(2)} ×`);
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
writeFileSync(
  `${PROJECT}/that.ts`,
  suite(
    'import { that } from "../../../dist/esm/index.js";',
    ASSERTIONS.map(([subject, ours]) => `that(${subject}).${ours}`),
  ),
);
writeFileSync(
  `${PROJECT}/expect.ts`,
  suite(
    'import { expect } from "vitest";',
    ASSERTIONS.map(([subject, , vitests]) => `expect(${subject}).${vitests}`),
  ),
);
const programs = {
  plain: files,
  registered: ["setup.ts", ...files],
  that: ["that.ts"],
  expect: ["expect.ts"],
};
for (const [name, files] of Object.entries(programs)) {
  writeFileSync(`${PROJECT}/${name}.json`, JSON.stringify({ compilerOptions, files }));
}

console.log("\ntsc: without register, with it, and the ratio");
compare("2,000 array-heavy functions", totalTime, ["plain", "registered"], 5);
console.log("\ntsc's check time: Vitest's expect, that(), and the ratio");
compare("3,000 assertions over 300 record types", checkTime, ["expect", "that"], 21);
rmSync(PROJECT, { recursive: true });
