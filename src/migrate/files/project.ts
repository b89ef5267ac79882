import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Setting, ShouldLibrary } from "../sites/setting.js";
import { followExport } from "./exports.js";
import type { Found } from "./find.js";

interface Manifest {
  readonly type?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

/** The readable `package.json` files above a path, the nearest first. */
function manifestsAbove(path: string): Manifest[] {
  const folder = dirname(path);
  if (folder === path) return [];
  try {
    const text = new TextDecoder().decode(readFileSync(join(folder, "package.json")));
    return [{ ...(JSON.parse(text) as Manifest) }, ...manifestsAbove(folder)];
  } catch {
    return manifestsAbove(folder);
  }
}

/** The nearest list of dependencies that has either library decides, unless it has both. */
function ownerOfShould(lists: string[][]): ShouldLibrary | undefined {
  const found = lists.map((names) => names.filter((name) => name === "chai" || name === "should"));
  const [owner, rival] = found.find((names) => names.length > 0) ?? [];
  return rival ? undefined : owner === "should" ? "should.js" : owner;
}

export function settingOf({ path, isNamed }: Found): Setting {
  const manifests = manifestsAbove(resolve(path));
  const names = manifests.map((one) =>
    Object.keys({ ...one.dependencies, ...one.devDependencies }),
  );
  const place = relative(".", path);
  const followed = new Map<string, string | undefined>();
  return {
    packages: new Set(names.flat()),
    should: ownerOfShould(names),
    isModule: manifests[0]?.type === "module",
    mayBeProduct:
      !isNamed &&
      /(?:^|[\\/])(?:src|lib|bin|dist|scripts)[\\/]/.test(place) &&
      !/(?<![a-z])(?:test|spec|e2e)s?(?![a-z])/i.test(place),
    follow(origin): string | undefined {
      if (!followed.has(origin)) followed.set(origin, followExport(origin, path));
      return followed.get(origin);
    },
  };
}
