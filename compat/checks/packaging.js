import assert from "node:assert/strict";
import { join } from "node:path";
import { promisify } from "node:util";
import { PROJECT, succeed, tool } from "../support/commands.js";
import { SCRATCH, TARBALL } from "../support/install.js";

const node = (...args) => succeed(".", process.execPath, ...args);

export const checks = {
  publint: () => node(tool("publint"), "run", TARBALL, "--strict"),
  attw: () => node(tool("@arethetypeswrong/cli", "attw"), TARBALL, "--no-definitely-typed"),
};

const COMPILERS = { 5.4: "typescript-5.4", 6: "typescript", 7: "typescript-7" };
const PROGRAMS = {
  "nodenext resolution": "types/project/tsconfig.json",
  "bundler resolution": "types/project/bundler.json",
  "neither register nor Node's types": "types/untouched/tsconfig.json",
};

for (const [version, compiler] of Object.entries(COMPILERS)) {
  for (const [name, project] of Object.entries(PROGRAMS)) {
    checks[`TypeScript ${version} with ${name}`] = () =>
      node(tool(compiler, "tsc"), "--project", project, "--skipLibCheck", "false");
  }
}

/** Each bundles for browsers, and drops the modules that `sideEffects` lets it. */
const BUNDLERS = {
  async esbuild(entry, file) {
    const { build } = await import("esbuild");
    await build({ entryPoints: [entry], outfile: file, bundle: true, minify: true, format: "esm" });
  },
  async Rollup(entry, file) {
    const { rollup } = await import("rollup");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    const onwarn = (warning) => assert.fail(warning.message);
    const bundle = await rollup({
      input: entry,
      plugins: [nodeResolve({ browser: true })],
      onwarn,
    });
    await bundle.write({ file });
  },
  async webpack(entry, file) {
    const { default: webpack } = await import("webpack");
    const output = { path: SCRATCH, filename: file.slice(SCRATCH.length + 1) };
    const stats = await promisify(webpack)({
      mode: "production",
      entry,
      output,
      performance: false,
    });
    assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString("errors-warnings"));
  },
};

for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
  for (const entry of ["register", "that"]) {
    checks[`${bundler} keeps the methods of ${entry}`] = async () => {
      const file = join(SCRATCH, `${bundler}-${entry}.js`);
      await bundle(join(PROJECT, `bundlers/${entry}.js`), file);
      assert.match(await node(file), /"a"\)? should contain a digit\n/);
    };
  }
}
