import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT, succeed } from "./commands.js";

export const SCRATCH = join(PROJECT, ".tmp");

const { version } = JSON.parse(readFileSync(join(PROJECT, "../package.json"), "utf8"));
export const TARBALL = join(SCRATCH, `clearshould-${version}.tgz`);

// Several of these packages bring a command of the same name, `node` among them.
const FLAGS = ["--no-bin-links", "--ignore-scripts", "--prefer-offline", "--no-audit"];

/** The tarball changes with every edit, so it stays out of package.json and the lock file. */
export async function install() {
  mkdirSync(SCRATCH, { recursive: true });
  await Promise.all([installTools(), succeed("..", "npm", "pack", "--pack-destination", SCRATCH)]);
  await succeed(".", "npm", "install", "--no-save", ...FLAGS, TARBALL);
}

async function installTools() {
  const lock = readFileSync(join(PROJECT, "package-lock.json"), "utf8");
  const installed = join(PROJECT, "node_modules/.installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  await succeed(".", "npm", "ci", ...FLAGS);
  writeFileSync(installed, lock);
}
