import { outputMethods } from "../../assertions/node/output.js";
import { pathMethods } from "../../assertions/node/paths.js";
import { subjectMethods } from "../../subject/methods.js";

const builtInMatchers = Object.keys({ ...subjectMethods, ...pathMethods, ...outputMethods });

/** What a project tells the rules, under `settings.clearshould`. */
export interface Settings {
  /** The names that it gives to `extend`, such as `beAValidPassword`. */
  readonly matchers: readonly string[];
  /** Its own modules that pass on `that`, `softly` and the rest, by the end of their specifier. */
  readonly modules: readonly string[];
}

/** A misspelt setting would otherwise turn a check off in silence. */
export function readSettings(given: unknown = {}): Settings {
  const isEntry = ([key, value]: [string, unknown]): boolean =>
    ["matchers", "modules"].includes(key) &&
    Array.isArray(value) &&
    value.every((name) => typeof name === "string" && name !== "");
  if (typeof given !== "object" || given === null || !Object.entries(given).every(isEntry)) {
    throw new TypeError(
      "settings.clearshould must be an object with no keys but matchers and modules, each a list of names",
    );
  }
  const settings: Settings = { matchers: [], modules: [], ...given };
  const method = settings.matchers.find((name) => /^should(?![a-z])/.test(name));
  if (method === undefined) return settings;
  throw new TypeError(
    `settings.clearshould.matchers must name the matcher, such as beValid, but has "${method}"`,
  );
}

export function matcherNames(settings: Settings): Set<string> {
  return new Set([...builtInMatchers, ...settings.matchers]);
}
