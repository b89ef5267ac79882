import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapping } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { BUILT, scriptOf } from "../protocol.js";
import { NEEDS_LOADER } from "../suite.js";

type Bundle = (require: unknown, mutant: number, reached: Uint8Array) => Promise<void>;

const ROOT = process.cwd();
const bundles = new Map<string, Bundle>();
const maps = new Map<string, SourceMap>();
const places = new Map<string, string>();

/** Evaluates a test file and a copy of the library, with one mutant active. */
export async function load(file: string, mutant: number, reached: Uint8Array): Promise<void> {
  if (file in NEEDS_LOADER) {
    Object.assign(globalThis, { ACTIVE_MUTANT: mutant, REACHED_MUTANTS: reached });
    return import(pathToFileURL(file).href);
  }
  Error.prepareStackTrace = mappedStack;
  const filename = resolve(ROOT, scriptOf(file));
  if (!bundles.has(filename)) {
    bundles.set(filename, runInThisContext(readFileSync(filename, "utf8"), { filename }));
    maps.set(filename, new SourceMap(JSON.parse(readFileSync(`${filename}.map`, "utf8"))));
  }
  return bundles.get(filename)?.(require, mutant, reached);
}

/** Failures read the test's source at the top frame, and Node maps no frames of a plain script. */
function mappedStack(error: Error, frames: NodeJS.CallSite[]): string {
  const lines = frames.map((frame) => `    at ${originOf(frame)}`);
  return [Error.prototype.toString.call(error), ...lines].join("\n");
}

function originOf(frame: NodeJS.CallSite): string {
  const map = maps.get(frame.getFileName() ?? "");
  if (!map) return String(frame);
  const key = `${frame.getFileName()}:${frame.getPosition()}`;
  if (!places.has(key)) {
    const entry = map.findEntry(
      Number(frame.getLineNumber()) - 1,
      Number(frame.getColumnNumber()) - 1,
    ) as SourceMapping;
    const source = resolve(ROOT, BUILT, entry.originalSource ?? "");
    places.set(key, `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`);
  }
  return `${frame.getFunctionName() ?? "<anonymous>"} (${places.get(key)})`;
}
