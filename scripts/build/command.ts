import { chmodSync } from "node:fs";
import { build } from "tsdown";

/** Bundled into the command alone, so that people who only assert never load them. */
export const BUNDLED_IN_COMMAND = ["@babel/parser", "diff"];

/** Writes `dist/cli.js`, one file that needs nothing but Node. */
export async function writeCommand(): Promise<void> {
  await build({
    config: false,
    entry: { cli: "src/migrate/cli.ts" },
    format: "esm",
    outDir: "dist",
    outExtensions: () => ({ js: ".js" }),
    platform: "node",
    target: "node20",
    clean: false,
    dts: false,
    hash: false,
    logLevel: "warn",
    deps: { onlyBundle: BUNDLED_IN_COMMAND },
    outputOptions: { comments: { jsdoc: false } },
  });
  chmodSync("dist/cli.js", 0o755);
}
