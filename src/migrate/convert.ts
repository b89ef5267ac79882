import { convertSite } from "./convert-site.js";
import { Left } from "./forms/code.js";
import { Uncalled } from "./forms/translate.js";
import { LIBRARIES, type EqualityOption } from "./libraries.js";
import { addHeader } from "./output/header.js";
import { prune } from "./output/prune.js";
import { Writer } from "./output/writer.js";
import { findSites } from "./sites/find.js";
import { installersIn, readsShould } from "./sites/installers.js";
import type { Setting } from "./sites/setting.js";
import type { Refusal, Site } from "./sites/site.js";
import { surroundings } from "./sites/surroundings.js";
import { Source } from "./syntax/source.js";
import { endOf, startOf } from "./syntax/tree.js";

/** An assertion that was not converted. */
export interface Note {
  readonly line: number;
  readonly column: number;
  readonly code: string;
  /** `undefined` if it is never called, and so checks nothing. */
  readonly reason: string | undefined;
}

export interface Conversion {
  readonly text: string;
  readonly converted: number;
  readonly notes: readonly Note[];
  /** The project options under which the converted comparisons are as lenient as they were. */
  readonly options: ReadonlySet<EqualityOption>;
  /** Whether it still uses a `should` that some other file installs. */
  readonly borrowsShould: boolean;
}

/** Converts one file's text. Throws a `SyntaxError` if that does not parse. */
export function convert(text: string, path: string, setting: Setting = {}): Conversion {
  const source = new Source(text, path);
  const sites = findSites(source, setting);
  const [writer, obstacleTo] = [new Writer(source), surroundings(source, sites, setting)];
  const [left, options] = [
    new Map<Site | Refusal, string | undefined>(),
    new Set<EqualityOption>(),
  ];
  for (const site of sites) {
    try {
      if ("reason" in site) throw new Left(site.reason);
      convertSite(site, writer, obstacleTo(site));
      for (const option of LIBRARIES[site.library].options) options.add(option);
    } catch (error) {
      if (!(error instanceof Left || error instanceof Uncalled)) throw error;
      left.set(site, error instanceof Left ? error.message : undefined);
    }
  }
  const converted = sites.length - left.size;
  const usesShould = [...left.keys()].some(({ isGetter }) => isGetter);
  const notes = [...left].map(([{ node }, reason]) => {
    const { line, column } = node.loc?.start as { line: number; column: number };
    return { line, column: column + 1, code: text.slice(startOf(node), endOf(node)), reason };
  });
  return {
    text: converted > 0 ? finish(source, writer, setting) : text,
    converted,
    notes: notes.sort((one, other) => one.line - other.line || one.column - other.column),
    options,
    borrowsShould: usesShould && installersIn(source).size === 0,
  };
}

function finish(original: Source, writer: Writer, setting: Setting): string {
  try {
    const source = original.changed();
    addHeader(source, writer, setting);
    return prune(source.changed(), setting.lendsShould === true || readsShould(source)).text;
  } catch (cause) {
    throw new Error(`its conversion would not parse: ${(cause as Error).message}`, { cause });
  }
}
