// An incremental run keeps a kill while the mutated code and the killing test file stay the same.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { filesIn } from "./suite.js";

export const RESULTS = "reports/mutation/mutation.json";

/** Part of a test file's name for Stryker, which so takes a changed file for a new one. */
export function fingerprintOf(file: string): string {
  const helpers = [...filesIn("test/support"), ...filesIn(dirname(file))].filter((name) =>
    /(?<!\.test)\.ts$/.test(name),
  );
  const hash = createHash("sha1");
  for (const each of [file, ...helpers]) hash.update(readFileSync(each));
  return hash.digest("hex").slice(0, 8);
}

/** Stryker would also keep the survivors, though a larger budget may kill them. */
export function forgetSurvivors(): void {
  if (!existsSync(RESULTS)) return;
  const results = JSON.parse(readFileSync(RESULTS, "utf8"));
  for (const file of Object.values<{ mutants: { status: string }[] }>(results.files)) {
    file.mutants = file.mutants.filter(({ status }) => ["Killed", "Timeout"].includes(status));
  }
  writeFileSync(RESULTS, JSON.stringify(results));
}
