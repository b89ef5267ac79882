import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

interface Manifest {
  name: string;
  scripts: Record<string, string>;
  exports: Record<string, string | { import: { default: string } }>;
}

export interface Entry {
  /** What a user imports, such as `clearshould/register`. */
  readonly specifier: string;
  readonly source: string;
  /** Whether importing it installs methods. */
  readonly registers: boolean;
}

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as Manifest;

/** The package's entry points, as package.json exports them. */
export const entries: Entry[] = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === "string"
    ? []
    : {
        specifier: manifest.name + subpath.slice(1),
        source: join(root, target.import.default.replace(/^\.\/dist\/esm\/(.*)\.js$/, "src/$1.ts")),
        registers: subpath.startsWith("./register"),
      },
);
