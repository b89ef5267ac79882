import { canHaveProperties, ownValue, type Indexed } from "../../runtime/values.js";
import type { Definition } from "./definition.js";

interface ReactElement {
  readonly type: unknown;
  readonly key: string | null;
  readonly props: Indexed;
}

const MARKS: readonly unknown[] = [
  Symbol.for("react.element"),
  Symbol.for("react.transitional.element"),
];
const MAX_LEVELS_PRINTED = 8;

export function isReactElement(value: object): value is ReactElement {
  return "$$typeof" in value && MARKS.includes(ownValue(value, "$$typeof"));
}

export const reactElement: Definition = {
  content(element) {
    const { type, key, props } = element as ReactElement;
    // From React 19 on, the ref is a prop, and the element has only a getter that warns.
    return { type, key, ref: ownValue(element, "ref") ?? null, props };
  },
  print: (element) => jsxOf(element, MAX_LEVELS_PRINTED),
};

function jsxOf(node: unknown, levels: number): string {
  if (!canHaveProperties(node)) {
    return /^(?:string|number|bigint)$/.test(typeof node) ? String(node) : "";
  }
  if (levels > 0 && Array.isArray(node)) return node.map((one) => jsxOf(one, levels - 1)).join("");
  if (levels <= 0 || !isReactElement(node)) return "{…}";
  const { children, ...props } = node.props;
  const attributes = Object.entries(node.key === null ? props : { key: node.key, ...props }).map(
    ([name, value]) =>
      ` ${name}=${typeof value === "string" ? JSON.stringify(value) : `{${canHaveProperties(value) ? "…" : String(value)}}`}`,
  );
  const tag = tagOf(node.type);
  const start = `<${tag}${attributes.join("")}`;
  return children === undefined
    ? `${start} />`
    : `${start}>${jsxOf(children, levels - 1)}</${tag}>`;
}

function tagOf(type: unknown): string {
  if (!canHaveProperties(type)) return typeof type === "string" ? type : "";
  const { displayName, name } = type as { displayName?: string; name?: string };
  return displayName || name || "Component";
}
