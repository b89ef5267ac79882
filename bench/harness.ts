import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1] as number;
}

export function duration(milliseconds: number): string {
  const [amount, unit] =
    milliseconds < 0.001
      ? [milliseconds * 1e6, "ns"]
      : milliseconds < 1
        ? [milliseconds * 1e3, "µs"]
        : [milliseconds, "ms"];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

export function printRow(...cells: string[]): void {
  console.log(
    `  ${cells.map((cell, index) => (index === 0 ? cell.padEnd(44) : cell.padStart(14))).join("")}`,
  );
}

export function pathOf(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

/** What a new Node process prints, run in this folder. */
export function outputOf(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: pathOf("."), encoding: "utf8" });
}

/** Takes the measurements in turns, so that a change in the machine's load reaches all alike. */
export function mediansInTurns(rounds: number, measurements: readonly (() => number)[]): number[] {
  const samples = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => median(samples.map((round) => round[index] as number)));
}
