import { resolve } from "node:path";
import type { MutantResult } from "@stryker-mutator/api/core";

/** Counts and the score for each part. A run that ended in an error counts against the score. */
export function scoreTable(mutants: readonly MutantResult[], parts: readonly string[]): object {
  const paths = [...new Set(parts.map((part) => part.replace(/:.*/, "")))];
  const within = (path: string): MutantResult[] =>
    mutants.filter(({ fileName }) => resolve(fileName).startsWith(resolve(path)));
  return Object.fromEntries([
    ...paths.map((path) => [path, scoreOf(within(path))]),
    ["all", scoreOf([...new Set(paths.flatMap(within))])],
  ]);
}

function scoreOf(mutants: readonly MutantResult[]): object {
  const count = (wanted: string): number =>
    mutants.filter(({ status }) => status === wanted).length;
  return {
    killed: count("Killed"),
    "timed out": count("Timeout"),
    survived: count("Survived"),
    "not covered": count("NoCoverage"),
    errors: count("RuntimeError"),
    "score, %": Number(((100 * (count("Killed") + count("Timeout"))) / mutants.length).toFixed(1)),
  };
}
