import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const PROJECT = fileURLToPath(new URL("..", import.meta.url));

const TIME_LIMIT = 300_000;

const BINARIES = {
  "Node 20": "node-20/bin/node",
  "Node 22": "node-22/bin/node",
  "Node 24": "node-24/bin/node",
  Bun: "@oven/bun-linux-x64/bin/bun",
  Deno: "@deno/linux-x64-glibc/deno",
};

export const NODES = Object.keys(BINARIES).filter((name) => name.startsWith("Node"));

export function runtime(name) {
  const path = join(PROJECT, "node_modules", BINARIES[name]);
  if (!existsSync(path)) throw new Error(`${name} is not installed: its package is for Linux x64`);
  return path;
}

/** The script behind a package's command, so that any version of Node can run it. */
export function tool(name, command = name) {
  const root = join(PROJECT, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return join(root, bin[command] ?? bin);
}

export function findOnPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error(`None of ${names.join(", ")} is on PATH`);
  return found;
}

/** Runs a command in a folder of this project, and resolves to its exit code and all it wrote. */
export function run(folder, command, ...args) {
  const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const cwd = join(PROJECT, folder);
  const child = spawn(command, args, { cwd, env, timeout: TIME_LIMIT, stdio: "pipe" });
  const chunks = [];
  child.stdin.end();
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk) => chunks.push(chunk));
  }
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      const output = stripVTControlCharacters(chunks.join(""));
      if (process.argv.includes("--reports")) console.log(output);
      resolve({ folder, code: code ?? signal, output });
    });
  });
}

export async function succeed(...command) {
  const { code, output } = await run(...command);
  if (code !== 0) throw new Error(`Exit code ${code}:\n${output}`);
  return output;
}
