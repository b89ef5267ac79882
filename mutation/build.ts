// Runs in Stryker's sandbox: turns each test file, with the library, into one function.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { CHILD, scriptOf } from "./protocol.js";
import { filesIn, NEEDS_LOADER } from "./suite.js";

/** Swaps Stryker's helper calls for cheaper code, and gives the file of each mutant. */
export function simplifySwitches(): Record<number, string> {
  const homes: Record<number, string> = {};
  for (const file of filesIn("src").filter((name) => name.endsWith(".ts"))) {
    const code = readFileSync(file, "utf8")
      .replace(/function stryNS_\w+\(\) \{[^]*?return isActive\(id\);\s*\}/, "")
      .replace(/stryMutAct_\w+\("(\d+)"\)/g, (_, id: string) => {
        homes[Number(id)] = file;
        return `(ACTIVE_MUTANT === ${id})`;
      })
      .replace(/stryCov_\w+\(([^)]*)\)/g, (_, ids: string) => {
        return `(${ids.replace(/"(\d+)",?/g, "REACHED_MUTANTS[$1] =")} 1)`;
      });
    writeFileSync(file, code);
  }
  return homes;
}

export async function buildTests(files: readonly string[]): Promise<void> {
  // Stryker enters its sandbox only after esbuild has noted the working directory.
  const common: BuildOptions = { absWorkingDir: process.cwd(), bundle: true, platform: "node" };
  const child = fileURLToPath(new URL("child/main.ts", import.meta.url));
  await build({ ...common, entryPoints: [child], outfile: CHILD, plugins: [withoutSnapshots] });
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    const onSource = code.replace(/^} from "clearshould"/m, '} from "../../src/index.js"');
    writeFileSync(file, onSource.replace(/import (\w+) from "ava"/, "const $1 = AVA_STAND_IN"));
    if (file in NEEDS_LOADER) continue;
    await build({
      ...common,
      entryPoints: [file],
      outfile: scriptOf(file),
      format: "esm",
      banner: { js: '(async function (require, ACTIVE_MUTANT, REACHED_MUTANTS) { "use strict";' },
      footer: { js: "})" },
      define: { "import.meta.url": JSON.stringify(pathToFileURL(file).href) },
      ignoreAnnotations: true,
      // As tsx does, since messages quote functions and name classes.
      minifyWhitespace: true,
      keepNames: true,
      sourcemap: "external",
      sourcesContent: false,
      plugins: [requirePackages],
    });
  }
}

/** A function cannot import. Packages come through `require`, and so load once for many runs. */
const requirePackages: Plugin = {
  name: "require-packages",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^./]/ }, ({ path, namespace, kind }) => {
      if (kind === "entry-point") return undefined;
      return namespace === "package" ? { path, external: true } : { path, namespace: "package" };
    });
    onLoad({ filter: /^/, namespace: "package" }, ({ path }) => ({
      contents: `const all = require("${path}"); module.exports = all.default && typeof all !== "function" ? { ...all.default, ...all } : all;`,
    }));
  },
};

/** No test uses snapshots, and their code is most of AVA's loading time. */
const withoutSnapshots: Plugin = {
  name: "without-snapshots",
  setup({ onLoad }) {
    onLoad({ filter: /ava\/lib\/snapshot-manager\.js$/ }, () => ({
      contents: "export class SnapshotError {} export class VersionMismatchError {}",
    }));
  },
};
