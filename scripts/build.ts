import { readFileSync, rmSync } from "node:fs";
import { writeBundle, writeNotices } from "./build/bundle.js";
import { writeCommand } from "./build/command.js";
import { writeDeclarations } from "./build/declarations.js";

interface Manifest {
  exports: Record<string, string | { import: { default: string } }>;
}

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const entries = Object.values(manifest.exports)
  .filter((target) => typeof target !== "string")
  .map((target) => target.import.default.replace(/^\.\/dist\/esm\/|\.js$/g, ""));

rmSync("dist", { recursive: true, force: true });
await writeBundle("esm", entries);
await writeBundle("cjs", entries);
await writeCommand();
writeDeclarations(entries);
writeNotices();
