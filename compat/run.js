// Usage: node run.js [--reports] [--no-install] [part of a check's name]...
import { availableParallelism } from "node:os";
import * as entries from "./checks/entries.js";
import * as neighbours from "./checks/neighbours.js";
import * as packaging from "./checks/packaging.js";
import * as runners from "./checks/runners.js";
import * as runtimes from "./checks/runtimes.js";
import { install } from "./support/install.js";

const filters = process.argv.slice(2).filter((arg) => !arg.startsWith("--"));
const queue = [runners, entries, runtimes, neighbours, packaging]
  .flatMap(({ checks }) => Object.entries(checks))
  .filter(([name]) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
const failed = [];
let passed = 0;

if (!process.argv.includes("--no-install")) await install();
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));

for (const name of failed) console.log(`failed: ${name}`);
console.log(`${passed} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 || passed === 0 ? 1 : 0;

async function work() {
  while (queue.length > 0) {
    const [name, check] = queue.shift();
    try {
      await check();
      passed++;
      console.log(`✔ ${name}`);
    } catch (error) {
      failed.push(name);
      console.log(`✘ ${name}\n${error.message.replace(/^/gm, "    ")}`);
    }
  }
}
