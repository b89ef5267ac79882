import { transformSync as babel } from "@babel/core";
import test from "ava";
import { transformSync as esbuild } from "esbuild";
import ts from "typescript";
import { that } from "../../src/index.js";
import { differ, same, told, twice } from "./cases/fixtures.js";
import { testCases } from "./questions.js";

const SOURCE = `
export class Weight { #grams; constructor(g) { this.#grams = g; } get grams() { return this.#grams; } }
export class Parcel { #grams = 0; label = "box"; constructor(g) { this.#grams = g; } get grams() { return this.#grams; } }
export class Rush extends Parcel { #hours; constructor(h) { super(5); this.#hours = h; } get hours() { return this.#hours; } }
export class Inherited extends Parcel { tag = "x"; }
export class Sku { #code; constructor(c) { this.#code = c; } toString() { return "SKU-" + this.#code; } }
export class Stamp { #at; zone = "UTC"; constructor(at) { this.#at = at; } toJSON() { return { at: this.#at }; } }
export class Indirect { #n; unit = "m"; constructor(n) { this.#n = n; } read() { return this.#n; } get n() { return this.read(); } }
export class ByMethod { #n; unit = "m"; constructor(n) { this.#n = n; } #show() { return "" + this.#n; } toString() { return this.#show(); } }
export class Queue { #jobs; name = "q"; constructor(job) { this.#jobs = [0, job]; } get length() { return this.#jobs.length; } [Symbol.iterator]() { return this.#jobs.values(); } }
export class Refusal extends Error { #code; constructor(c) { super("no"); this.#code = c; this.final = true; } get code() { return this.#code; } }
export class Pair { #left = 0; #right; constructor(r) { this.#right = r; } toString() { return this.#left + "/" + this.#right; } }

export class HalfShown { #left = 0; #right; constructor(r) { this.#right = r; } toString() { return "" + this.#left; } }
export class PartShown { #both; constructor(r) { this.#both = { left: 0, right: r }; } toString() { return "" + this.#both.left; } }
export class Unshown { #n; constructor(n) { this.#n = n; } peek() { return this.#n; } }

export class Empty {}
export class EmptyChild extends Empty { static #made = 0; accept(visitor) { return visitor.visit(this); } }
export class OnlyMethods { #step() { return 1; } run() { return this.#step(); } }
export const reads = { count: 0 };
export class Open { n = 1; constructor(more) { Object.assign(this, more); } get twice() { reads.count++; return this.n * 2; } get sum() { reads.count++; return add(this); } }
function add(open) { return open.n; }
`;

const viaBabel = (options) =>
  babel(SOURCE, {
    configFile: false,
    presets: [["@babel/preset-env", { modules: "cjs", ...options }]],
  }).code;
const viaEsbuild = (options) => esbuild(SOURCE, { format: "cjs", ...options }).code;
const viaTsc = (target) =>
  ts.transpileModule(SOURCE, { compilerOptions: { target, module: "commonjs" } }).outputText;

const BUILDS = {
  native: () => viaEsbuild({ target: "esnext" }),
  "native, minified": () => viaEsbuild({ target: "esnext", minify: true, keepNames: true }),
  "tsc for ES2015": () => viaTsc("es2015"),
  "tsc for ES2021": () => viaTsc("es2021"),
  "esbuild for ES2020": () => viaEsbuild({ target: "es2020" }),
  "esbuild for ES2020, minified": () => viaEsbuild({ target: "es2020", minify: true }),
  "Babel for Node 12": () => viaBabel({ targets: { node: "12" } }),
  "Babel for ES5": () => viaBabel({}),
  "Babel, loose": () => viaBabel({ targets: { node: "12" }, loose: true }),
};

const SHOWN = "Weight Parcel Rush Inherited Sku Stamp Indirect ByMethod Queue Refusal Pair";

function evaluate(code) {
  const module = { exports: {} };
  new Function("module", "exports", code)(module, module.exports);
  return module.exports;
}

for (const [build, compile] of Object.entries(BUILDS)) {
  let compiled;
  const made = new Proxy({}, { get: (_, name) => (compiled ??= evaluate(compile()))[name] });
  // These two leave no sign that tells the mark of a #method from a #field.
  const hidesMethods = build === "esbuild for ES2020, minified" || build === "Babel, loose";
  const stateless = ["Empty", "EmptyChild", ...(hidesMethods ? [] : ["OnlyMethods"])];

  testCases(test, [
    ...SHOWN.split(" ").flatMap((name) =>
      told(`${build}: ${name}`, (n) => new made[name](n), 1, 2),
    ),
    ...["HalfShown", "PartShown", "Unshown"].map((name) =>
      differ(
        `${build}: ${name} equals only itself`,
        twice(() => new made[name](1)),
      ),
    ),
    ...stateless.map((name) =>
      same(
        `${build}: ${name} has no state`,
        twice(() => new made[name]()),
      ),
    ),
  ]);

  test(`${build}: no getter runs where all state is visible`, (t) => {
    that(new Set([new made.Open(), new made.Open({ n: 2 })])).shouldEqual(
      new Set([new made.Open({ n: 2 }), new made.Open()]),
    );
    t.is(made.reads.count, 0);
  });
}
