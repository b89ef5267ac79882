import { parseArgs } from "node:util";
import type { ShouldLibrary } from "./sites/setting.js";

export const USAGE = `Usage: clearshould migrate [options] <files or folders>

Rewrites the assertions of chai, should.js, Jest, Vitest and node:assert to that(…), in place.
An assertion that has no exact form is left as it is, and listed.

Options:
  --dry-run          Show the diff, and change no file.
  --should <name>    Whose value.should it is, chai or should.js, where a file does not say.
  -h, --help         Show this text.

Exit status: 0 if every file was handled, 1 if one was not, 2 for a wrong command line.
`;

export interface Options {
  readonly paths: readonly string[];
  readonly isDryRun: boolean;
  readonly should: ShouldLibrary | undefined;
}

/** `undefined` if the usage is asked for. Throws on a wrong command line. */
export function readOptions(args: readonly string[]): Options | undefined {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      "dry-run": { type: "boolean" },
      should: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return undefined;
  const [[command, ...paths], { should }] = [positionals, values];
  if (command !== "migrate") {
    throw new Error(
      command === undefined ? "A command is missing." : `Unknown command '${command}'.`,
    );
  }
  if (paths.length === 0) throw new Error("Name the files or folders to convert.");
  if (should !== undefined && should !== "chai" && should !== "should.js") {
    throw new Error(`--should takes chai or should.js, not '${should}'.`);
  }
  return { paths, isDryRun: values["dry-run"] === true, should };
}
