import { readdirSync } from "node:fs";

// The other tests compile types, or run the built package in other processes. No mutant gets there.
const IN_PROCESS =
  /^test\/(?:blocks|core|equality|install|matchers|node|report|subject)\/.*\.test\.ts$/;
const OUT_OF_PROCESS = /\/(?:types|frozen-intrinsics|endless|surplus)\.test\.ts$/;
// These need packages that `require` cannot load, or that leave a timer behind after every test.
const UNFIT = /\/(?:beside-should|spies|own-order)\.test\.ts$/;

/** Titles of single tests to leave out: they start another process, or take seconds each. */
export const LEFT_OUT =
  /^the built package |^under frozen intrinsics |edited during the run names no argument|1,000,000 deep/;

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name}`)
    .sort();
}

export function testFiles(): string[] {
  return filesIn("test").filter(
    (file) => IN_PROCESS.test(file) && !OUT_OF_PROCESS.test(file) && !UNFIT.test(file),
  );
}

/**
 * These files choose their imports as they run, read their own source or load a DOM, so each run
 * needs tsx and a new process. That takes seconds, and is kept for the source files that they are about.
 */
export const NEEDS_LOADER: Readonly<Record<string, RegExp>> = {
  "test/core/register.test.ts": /^src\/install\//,
  "test/equality/dom.test.ts": /^src\/equality\/(?:definitions\/(?:dom|events)|shapes)\./,
  "test/report/argument-source.test.ts": /^src\/core\/failing\/(?:argument-names|call-source)\./,
  "test/report/subject-source.test.ts": /^src\/core\/failing\/(?:call|subject-name)\./,
};
