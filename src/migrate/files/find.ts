import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";

export interface Found {
  readonly path: string;
  /** Whether it was named itself, rather than found in a folder. */
  readonly isNamed: boolean;
}

const isSource = (path: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path);

/** The source files among some files and folders, each once. Links inside a folder are not followed. */
export function findFiles(
  paths: readonly string[],
  report: (path: string, error: unknown) => void,
): Found[] {
  const found = new Map<string, Found>();
  const visit = (path: string, isNamed: boolean): void => {
    try {
      const real = realpathSync(path);
      if (relative(".", real).split(sep).includes("node_modules")) {
        throw new Error("node_modules is never changed");
      }
      const stats = statSync(path);
      if (stats.isDirectory()) for (const name of namesIn(path)) visit(join(path, name), false);
      else if (!stats.isFile() || !isSource(path)) {
        throw new Error("it is no JavaScript or TypeScript source");
      } else if (isNamed || !found.has(real)) found.set(real, { path, isNamed });
    } catch (error) {
      report(path, error);
    }
  };
  for (const path of paths) visit(path, true);
  return [...found.values()];
}

function namesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory()
      ? !/^(?:\.|node_modules$)/.test(entry.name)
      : entry.isFile() && isSource(entry.name),
  );
  return entries.map(({ name }) => name).sort();
}
