import jsTokens from "js-tokens";
import { minify_sync as minify } from "terser";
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

/**
 * Minifies the chunk that every test file parses. Classes and exported functions keep their names,
 * which messages show. Lines stay short, since Node prints the one that throws, and in ASCII,
 * which it reads faster.
 */
export function shorten(chunkName: string): Rolldown.Plugin {
  return {
    name: "shorten",
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const chunk = chunks.find(({ name }) => name === chunkName);
      if (!chunk) return this.error(`There is no chunk "${chunkName}"`);
      const exported = chunks.flatMap(({ isEntry, exports }) => (isEntry ? exports : []));
      const packages = chunk.moduleIds.flatMap(
        (id) => /node_modules.([\w.-]+)/.exec(id)?.[1] ?? [],
      );
      chunk.code = minify(chunk.code, {
        toplevel: true,
        ecma: 2020,
        keep_classnames: true,
        // Each function keeps its own frame, and each read of a user's value stays.
        compress: { inline: false, reduce_funcs: false, pure_getters: false },
        mangle: { reserved: exported },
        format: {
          preamble: `// Bundles ${[...new Set(packages)].join(", ")}. See THIRD-PARTY-NOTICES.txt.`,
          ascii_only: true,
          comments: false,
          max_line_len: 120,
        },
      }).code as string;
    },
  };
}
