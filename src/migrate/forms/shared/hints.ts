import type { Node } from "@babel/types";
import { originOf } from "../../syntax/origins.js";
import { nameOf } from "../../syntax/tree.js";
import type { Value } from "../../syntax/value.js";

// What a name says by firm convention. A hint only ever spares a guard against an odd value.

export const isCount = (value: Value | undefined): boolean =>
  value?.definition.type === "MemberExpression" && /^(?:length|size)$/.test(value.name);

const TEXTS: Partial<Record<Node["type"], RegExp>> = {
  TaggedTemplateExpression: /^(?:raw|dedent)$/,
  CallExpression: /^(?:join|trim|to(?:ISO)?String|to(?:Lower|Upper)Case)$/,
  MemberExpression: /^(?:message|stack|stdout|stderr|textContent|(?:inn|out)erHTML)$/,
};

export function isText(value: Value | undefined): boolean {
  if (!value) return false;
  const node = value.definition;
  const name = nameOf("tag" in node ? node.tag : "callee" in node ? node.callee : node);
  return value.is("string") || TEXTS[node.type]?.test(`${name}`) === true;
}

/** An import with a capital, such as a class or a member of an enum. */
export function isImportedConstant(value: Value): boolean {
  const origin = originOf(value.node, value.source.scopes) ?? "#";
  return !origin.startsWith("#") && /^[A-Z]/.test(value.name) && !/nan/i.test(value.name);
}

export const isClass = (value: Value): boolean =>
  value.definition.type.startsWith("Class") ||
  (value.is("unknown", "function") && /^(?=[A-Z])\w*(?:Error|Exception)$/.test(value.name));

/** Not enough to pass it on as a class, but `beInstanceOf` refuses it if it is none. */
export const mayBeClass = (value: Value): boolean =>
  value.is("unknown", "function") && /^[A-Z]\w*[a-z]/.test(value.name);

/** A call such as `expect.any(Number)` or `sinon.match.string`. */
export const isAsymmetric = (value: Value): boolean =>
  /#(?:expect\.|(?:sinon\.)?match\b|jasmine\.)|^expect#/.test(
    originOf(value.node, value.source.scopes) ?? "",
  );
