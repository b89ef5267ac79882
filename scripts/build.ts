import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { build } from "tsdown";

interface Manifest {
  exports: Record<string, string | { import: { default: string } }>;
}

/** Bundled, so that users install nothing else, and see no warning for lodash.isequal. */
const BUNDLED = ["diff", "js-tokens", "lodash.isequal"];

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const entries = Object.values(manifest.exports)
  .filter((target) => typeof target !== "string")
  .map((target) => target.import.default.replace(/^\.\/dist\/esm\/|\.js$/g, ""));

rmSync("dist", { recursive: true, force: true });
await bundle("esm");
await bundle("cjs");
writeTypes();
writeNotices();

async function bundle(format: "esm" | "cjs"): Promise<void> {
  await build({
    config: false,
    entry: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    format,
    outDir: `dist/${format}`,
    outExtensions: () => ({ js: ".js" }),
    platform: "neutral",
    target: "es2022",
    dts: false,
    hash: false,
    logLevel: "warn",
    deps: { onlyBundle: BUNDLED, neverBundle: [/^node:/] },
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    outputOptions: {
      // Without it, CommonJS would box the receiver of every method on a primitive.
      strict: true,
      comments: { jsdoc: false },
      // One shared file, since each further file costs every test process time to load.
      codeSplitting: { groups: [{ name: "shared", test: isShared }] },
    },
  });
}

function isShared(id: string): boolean {
  const path = posix.relative(process.cwd().replaceAll("\\", "/"), id.replaceAll("\\", "/"));
  return (
    /^src\/(?:runtime|equality|report|core|matchers|assertions|extensions)\//.test(path) &&
    !/\bnode(?:\/|\.ts)/.test(path)
  );
}

/**
 * One set of declarations serves both formats. Two sets would declare the global methods twice,
 * and a user's merge into `Subject` would reach only one.
 */
function writeTypes(): void {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = [
    "--noEmit",
    "false",
    "--declaration",
    "--emitDeclarationOnly",
    "--outDir",
    "dist/cjs",
  ];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
  for (const entry of entries) {
    const shared = posix.relative(posix.dirname(`esm/${entry}`), `cjs/${entry}.js`);
    writeFileSync(`dist/esm/${entry}.d.ts`, `export * from "${shared}";\n`);
  }
}

function writeNotices(): void {
  const notices = BUNDLED.map((name) => {
    const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file to pass on`);
    return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
  });
  writeFileSync(
    "dist/THIRD-PARTY-NOTICES.txt",
    `This package bundles the following.\n\n${notices.join("\n---\n\n")}`,
  );
}
