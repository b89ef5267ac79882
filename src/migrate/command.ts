import { readFileSync } from "node:fs";
import { convert } from "./convert.js";
import { decode } from "./files/encoding.js";
import { findFiles } from "./files/find.js";
import { settingOf } from "./files/project.js";
import { replaceFile } from "./files/replace.js";
import { readOptions, USAGE, type Options } from "./options.js";
import { patchOf } from "./patch.js";
import { summarise } from "./summary.js";

export interface Streams {
  readonly out: (text: string) => void;
  readonly error: (text: string) => void;
}

function causeOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return "there is no such file or folder";
  if (!(error instanceof SyntaxError)) return message;
  // The parser quotes the character that it met, which may be a terminal's escape.
  return `it does not parse: ${JSON.stringify(message).slice(1, -1).replaceAll('\\"', '"')}`;
}

function migrate({ paths, isDryRun, should }: Options, { out, error }: Streams): number {
  let failures = 0;
  const report = (path: string, cause: unknown): void => {
    failures++;
    error(`${path}: ${causeOf(cause)}\n`);
  };
  const forEach = <T extends { path: string }, R>(files: T[], action: (file: T) => R): R[] =>
    files.flatMap((file) => {
      try {
        return [action(file)];
      } catch (cause) {
        report(file.path, cause);
        return [];
      }
    });

  const read = forEach(findFiles(paths, report), (file) => {
    const [{ path }, setting] = [file, { ...settingOf(file), ...(should && { should }) }];
    const decoded = decode(readFileSync(path));
    return { path, setting, decoded, conversion: convert(decoded.text, path, setting) };
  });
  const lendsShould = read.some(({ conversion }) => conversion.borrowsShould);
  const outcomes = forEach(read, ({ path, setting, decoded, conversion: first }) => {
    const { text, encode } = decoded;
    const conversion = lendsShould ? convert(text, path, { ...setting, lendsShould }) : first;
    if (conversion.text === text) return { path, ...conversion };
    if (isDryRun) out(patchOf(path, text, conversion.text));
    else replaceFile(path, encode(conversion.text));
    return { path, ...conversion };
  });
  out(summarise(outcomes, failures, isDryRun));
  return failures > 0 ? 1 : 0;
}

/** Runs a command line, and returns the exit status. */
export function run(args: readonly string[], streams: Streams): number {
  let options: Options | undefined;
  try {
    options = readOptions(args);
  } catch (cause) {
    streams.error(`${causeOf(cause)}\n\n${USAGE}`);
    return 2;
  }
  if (!options) streams.out(USAGE);
  return options ? migrate(options, streams) : 0;
}
