import jsTokens from "js-tokens";
import type { Rolldown } from "tsdown";

const DEFERRED = "\0deferred:";

/**
 * Sets a dependency up on its first call, since most test files never make one. Each of these
 * exports one function, and the bundler runs a required module only when it is asked for.
 */
export function deferUntilCalled(names: readonly string[]): Rolldown.Plugin {
  return {
    name: "defer-until-called",
    resolveId: (id, importer) =>
      names.includes(id) && !importer?.startsWith(DEFERRED) ? DEFERRED + id : null,
    load(id) {
      if (!id.startsWith(DEFERRED)) return null;
      return `
        let loaded;
        export default (...args) => {
          loaded ??= require(${JSON.stringify(id.slice(DEFERRED.length))});
          return (loaded.default ?? loaded)(...args);
        };`;
    },
  };
}

/** The parser checks every RegExp literal, run or not, and Unicode classes make that slow. */
export function deferUnicodeRegExps(module: RegExp): Rolldown.Plugin {
  const rewrite = ({ type, value }: { type: string; value: string }): string => {
    if (type !== "RegularExpressionLiteral" || !value.includes("\\p{")) return value;
    const end = value.lastIndexOf("/");
    return `new RegExp(${JSON.stringify(value.slice(1, end))}, "${value.slice(end + 1)}")`;
  };
  return {
    name: "defer-unicode-regexps",
    transform: {
      filter: { id: module },
      handler: (code) => Array.from(jsTokens(code), rewrite).join(""),
    },
  };
}
