import { readdirSync, statSync } from "node:fs";
import { sep } from "node:path";
import type { Matcher } from "../../../core/judging/matcher.js";
import { cannotJudge, verdict, type Explanation } from "../../../core/judging/verdict.js";
import { listed } from "../../../report/diffing/leftovers.js";
import { firstFew } from "../../../report/layout/budget.js";
import type { Fact } from "../../../report/layout/facts.js";
import { print } from "../../../report/printing/print.js";
import { attempt } from "../../../runtime/values.js";
import type { Collection } from "../../../types/values.js";
import { requireMembers } from "../../collections/members.js";
import { ifNothingToFind } from "../../text/looking-for-nothing.js";
import type { FilePath } from "../types.js";
import { at, diskMatcher, wrongKind } from "./disk.js";
import { requireFileName } from "./path-text.js";

/** What a walk through a folder has seen. Places are relative to that folder. */
interface Survey {
  /** Where each wanted name first occurs. */
  readonly places: Map<string, string>;
  readonly entries: string[];
  readonly unreadable: { readonly place: string; readonly error: unknown }[];
}

/**
 * Passes on a directory with an entry of this name, at any depth. Links in it are not followed.
 * @example process.cwd().shouldContainFileName("package.json")
 */
export function containFileName(name: string): Matcher<FilePath> {
  requireFileName("name", name);
  return containNames(() => `contain the file name ${print(name)}`, [name], 1);
}

/**
 * Passes on a directory with an entry for each of these names, at any depth.
 * @example process.cwd().shouldContainAllFileNames(["package.json", "node_modules"])
 */
export function containAllFileNames(names: Collection<string>): Matcher<FilePath> {
  const wanted = requireFileNames(names);
  const phrase = (): string => `contain all of the file names ${print(wanted)}`;
  return containNames(phrase, wanted, wanted.length);
}

/**
 * Passes on a directory with an entry for at least one of these names, at any depth.
 * @example process.cwd().shouldContainAnyOfFileNames(["package.json", "deno.json"])
 */
export function containAnyOfFileNames(names: Collection<string>): Matcher<FilePath> {
  const wanted = requireFileNames(names);
  return containNames(() => `contain any of the file names ${print(wanted)}`, wanted, 1);
}

function requireFileNames(names: unknown): string[] {
  const list = requireMembers("names", names);
  for (const [index, name] of list.entries()) requireFileName(`names[${index}]`, name);
  return [...new Set(list as string[])];
}

function containNames(phrase: () => string, names: string[], needed: number): Matcher<FilePath> {
  return diskMatcher(phrase, (path) => {
    const stats = statSync(path);
    if (!stats.isDirectory()) return wrongKind(path, stats, "a directory");
    const pointless = ifNothingToFind(names);
    if (pointless) return pointless;
    const { places, entries, unreadable } = survey(path, new Set(names), needed);
    const [first] = unreadable;
    if (first?.place === "") throw first.error;
    if (places.size >= needed) {
      return verdict(true, () => at(path, ...firstFew([...places.values()], "name", foundAt)));
    }
    const absent = names.filter((name) => !places.has(name));
    const explanation = (...facts: Fact[]): Explanation =>
      at(path, ...(needed > 1 ? listed("missing", absent) : []), ...facts);
    if (!first) {
      return verdict(false, () => ({
        ...explanation(...listed("holds", entries)),
        but: entries.length === 0 ? "is empty" : undefined,
      }));
    }
    const closed = unreadable.map(({ place }) => place);
    return cannotJudge("not every folder in it can be read", () => ({
      ...explanation(...listed("unreadable", closed)),
      cause: first.error,
    }));
  });
}

function foundAt(place: string): Fact {
  return { label: "found at", value: place };
}

/** Goes breadth first, and no further than it must. */
function survey(root: string, wanted: ReadonlySet<string>, needed: number): Survey {
  const seen: Survey = { places: new Map(), entries: [], unreadable: [] };
  const folders = [""];
  for (const folder of folders) {
    // Not `join`, which would resolve a ".." that follows a link differently from the disk.
    const listing = attempt(() => readdirSync(root + sep + folder, { withFileTypes: true }));
    if (listing.threw) seen.unreadable.push({ place: folder, error: listing.error });
    for (const entry of listing.threw ? [] : listing.value) {
      const place = folder + entry.name;
      seen.entries.push(place);
      if (wanted.has(entry.name) && !seen.places.has(entry.name)) {
        seen.places.set(entry.name, place);
      }
      if (entry.isDirectory()) folders.push(place + sep);
    }
    if (seen.places.size >= needed) break;
  }
  return seen;
}
