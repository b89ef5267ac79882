import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { pathOf } from "./harness.js";

const SECTIONS = ["speed", "families", "startup", "user-code", "compiler", "growth"];
const NODE_24 = pathOf("node_modules/node24/bin/node");

/** A process for each section, so that none warms or burdens the next. */
function run(node: string, section: string): void {
  execFileSync(node, ["--import=tsx", pathOf(`${section}.ts`)], { stdio: "inherit" });
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = chosen.find((section) => !SECTIONS.includes(section));
if (unknown)
  throw new Error(`There is no section "${unknown}". Choose from ${SECTIONS.join(", ")}.`);

console.log(
  `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}. A ratio is a time over clearshould's.`,
);
for (const section of chosen) run(process.execPath, section);
if (chosen.includes("speed") && existsSync(NODE_24)) {
  console.log(`\nOn Node ${execFileSync(NODE_24, ["--version"], { encoding: "utf8" }).trim()}`);
  run(NODE_24, "speed");
}
