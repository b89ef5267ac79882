import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { build, type Rolldown } from "tsdown";
import { BUNDLED_IN_COMMAND } from "./command.js";
import { deferUnicodeRegExps, deferUntilCalled, shorten } from "./startup.js";

/** Bundled, so that users install nothing else, and see no warning for lodash.isequal. */
const BUNDLED = ["diff", "js-tokens", "lodash.isequal"];

/** Makes `require` return the default export, with `default` kept for transpiled imports. */
const DEFAULT_AS_MODULE = `
const { default: main$, ...named$ } = exports;
module.exports = Object.defineProperty(Object.assign(main$, named$), "default", { value: main$ });`;

export async function writeBundle(format: "esm" | "cjs", entries: string[]): Promise<void> {
  await build({
    config: false,
    entry: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    format,
    outDir: `dist/${format}`,
    outExtensions: () => ({ js: ".js" }),
    platform: "neutral",
    target: "es2022",
    dts: false,
    hash: false,
    logLevel: "warn",
    plugins: [
      avoidProcessBinding(),
      deferUntilCalled(["js-tokens", "lodash.isequal"]),
      deferUnicodeRegExps(/node_modules.js-tokens/),
      inlineRuntime(format),
      shorten("shared"),
    ],
    deps: { onlyBundle: BUNDLED, neverBundle: [/^node:/] },
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    outputOptions: {
      // Without it, CommonJS would box the receiver of every method on a primitive.
      strict: true,
      comments: { jsdoc: false },
      exports: "named",
      footer: ({ isEntry, exports }) =>
        format === "cjs" && isEntry && exports.includes("default") ? DEFAULT_AS_MODULE : "",
      // Each further file costs every test process time to load. `register` needs only the first.
      codeSplitting: {
        groups: [
          { name: "shared", test: under(/^src\/extensions\/(?!object)/), priority: 1 },
          { name: "subject", test: under(/^src\/(?:core|matchers|assertions|extensions)\//) },
        ],
      },
    },
  });
  if (format === "cjs") writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
}

/** Picks modules by their path. A group also takes their imports, unless an earlier one has them. */
function under(pattern: RegExp): (id: string) => boolean {
  return (id) => {
    const path = relative(".", id).replaceAll("\\", "/");
    return pattern.test(path) && !/\bnode(?:\/|\.ts)/.test(path);
  };
}

/** lodash.isequal gets `isTypedArray` from the deprecated `process.binding`; `util.types` has it too. */
function avoidProcessBinding(): Rolldown.Plugin {
  const deprecated = "freeProcess.binding && freeProcess.binding('util')";
  return {
    name: "avoid-process-binding",
    transform: {
      filter: { id: /node_modules.lodash\.isequal/ },
      handler(code) {
        if (!code.includes(deprecated)) this.error("lodash.isequal no longer needs this patch");
        return code.replace(deprecated, "freeProcess.getBuiltinModule('node:util').types");
      },
    },
  };
}

/** Beside a named chunk, Rolldown always puts its few helpers in one more file. This undoes that. */
function inlineRuntime(format: "esm" | "cjs"): Rolldown.Plugin {
  const file = "rolldown-runtime.js";
  return {
    name: "inline-runtime",
    generateBundle(_options, bundle) {
      const runtime = bundle[file];
      if (runtime?.type !== "chunk") return;
      delete bundle[file];
      const [reference, inlined] =
        format === "esm"
          ? [/^import .*rolldown-runtime\.js";$/m, runtime.code.replace(/^export .*$/m, "")]
          : [
              /require\("[./]+rolldown-runtime\.js"\)/,
              `((exports) => {\n${runtime.code}\nreturn exports;\n})({})`,
            ];
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk") continue;
        chunk.code = chunk.code.replace(reference, () => inlined);
        if (chunk.code.includes(file)) this.error(`${chunk.fileName} still needs ${file}`);
      }
    },
  };
}

export function writeNotices(): void {
  const notices = [...new Set([...BUNDLED, ...BUNDLED_IN_COMMAND])].map((name) => {
    const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file to pass on`);
    return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
  });
  writeFileSync(
    "dist/THIRD-PARTY-NOTICES.txt",
    `This package bundles the following.\n\n${notices.join("\n---\n\n")}`,
  );
}
