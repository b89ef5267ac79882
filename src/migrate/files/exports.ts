import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Node } from "@babel/types";
import { moduleOrigin, originOf } from "../syntax/origins.js";
import { Source } from "../syntax/source.js";
import { keyOf, nameOf, parentOf } from "../syntax/tree.js";
import { decode } from "./encoding.js";

const ENDINGS = ["", ".js", ".ts", ".cjs", ".mjs", ".tsx", "/index.js", "/index.ts"];

function exportedBy(node: Node, source: Source): (string | undefined)[] {
  const origin = (value: Node): string | undefined => originOf(value, source.scopes);
  const parent = parentOf(node);
  if (node.type === "ExportSpecifier" && nameOf(node.exported) === "expect") {
    const from = parent.type === "ExportNamedDeclaration" && parent.source;
    return [from ? moduleOrigin(from.value) + node.local.name : origin(node.local)];
  }
  if (node.type === "VariableDeclarator" && parentOf(parent).type === "ExportNamedDeclaration") {
    const { bindings } = source.scopes;
    const own = bindings.find(({ id, scope }) => id.name === "expect" && scope === source.program);
    return own ? [origin(own.id)] : [];
  }
  if (node.type !== "AssignmentExpression") return [];
  if (/^#(?:module\.)?exports\.expect$/.test(origin(node.left) ?? "")) return [origin(node.right)];
  if (origin(node.left) !== "#module.exports" || node.right.type !== "ObjectExpression") return [];
  return node.right.properties
    .filter((one) => keyOf(one) === "expect")
    .map((one) => (one.type === "ObjectProperty" ? origin(one.value) : undefined));
}

/** Many suites take `expect` from a set-up module of their own, which only passes it on. */
export function followExport(origin: string, importer: string): string | undefined {
  const specifier = /^(.*)#expect$/.exec(origin)?.[1];
  if (!specifier) return undefined;
  const base = resolve(dirname(importer), specifier);
  const candidates = [...ENDINGS.map((ending) => base + ending), base.replace(/js$/, "ts")];
  try {
    const path =
      candidates.find((one) => statSync(one, { throwIfNoEntry: false })?.isFile()) ?? base;
    const source = new Source(decode(readFileSync(path)).text, path);
    // With matchers or rules of its own, it is no longer the library's.
    if (/\.(?:addEqualityTesters|overwrite\w+)\(/.test(source.text)) return undefined;
    const origins = new Set(source.nodes.flatMap((node) => exportedBy(node, source)));
    return origins.size === 1 ? [...origins][0] : undefined;
  } catch {
    return undefined;
  }
}
