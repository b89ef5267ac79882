import { prototypeOf } from "../../runtime/values.js";
import { constructorOf } from "../classes.js";
import { marked, type Definition } from "./definition.js";

interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly localName?: string;
  readonly namespaceURI?: string | null;
  readonly attributes?: Iterable<DomNode>;
  readonly childNodes?: Iterable<DomNode>;
  readonly outerHTML?: string;
  readonly [other: string]: unknown;
}

interface Style extends ArrayLike<string> {
  item(index: number): string;
  getPropertyValue(name: string): string;
  getPropertyPriority(name: string): string;
}

const [ELEMENT, ATTRIBUTE, TEXT, INSTRUCTION, COMMENT, DOCTYPE] = [1, 2, 3, 7, 8, 10];

/** What an element holds beyond its markup. */
const STATE: ReadonlyMap<unknown, readonly string[]> = new Map([
  ["input", ["value", "checked", "indeterminate", "files"]],
  ["textarea", ["value"]],
  ["select", ["value"]],
  ["option", ["selected"]],
  ["template", ["content"]],
]);

export function domTypes(): Definition[] {
  const name = (value: object): string => String(constructorOf(prototypeOf(value) as object)?.name);
  return [
    marked("nodeType childNodes isEqualNode", { content: nodeContent, print: markupOf }),
    marked<ArrayLike<unknown>>("item", {
      classNames: ["NodeList", "HTMLCollection", "DOMTokenList", "FileList"],
      content: (list) => Array.from(list),
      name,
    }),
    marked("getNamedItemNS", { content: attributesOf, name }),
    marked("item getPropertyValue getPropertyPriority", { content: styleContent, name }),
    marked<object>("constructor", {
      classNames: ["DOMStringMap"],
      content: (dataset) => ({ ...dataset }),
      name,
    }),
  ].map((definition) => ({ ...definition, spansRealms: true }));
}

/** What `isEqualNode` compares, and the state of a form control. */
function nodeContent(node: DomNode): object {
  // A form's controls hide the members of the same name.
  const read = (key: string): unknown =>
    key in (prototypeOf(node) as object)
      ? Reflect.get(prototypeOf(node) as object, key, node)
      : node[key];
  const pick = (...keys: readonly string[]): object =>
    Object.fromEntries(keys.map((key) => [key, read(key)]));
  const type = read("nodeType");
  if (type === ATTRIBUTE) return pick("namespaceURI", "localName", "value");
  if (type === DOCTYPE) return pick("name", "publicId", "systemId");
  // happy-dom leaves `nodeName` empty on an instruction and on a fragment.
  if (type === INSTRUCTION) return pick("target", "nodeValue");
  const childNodes = Array.from((read("childNodes") ?? []) as Iterable<unknown>);
  if (type !== ELEMENT) return { ...pick("nodeName", "nodeValue"), childNodes };
  return {
    ...pick("namespaceURI", "prefix", "localName", "shadowRoot"),
    ...stateOf(node, STATE.get(read("localName")) ?? []),
    attributes: attributesOf(read("attributes") as Iterable<DomNode>),
    childNodes,
  };
}

/** Testing Library cannot set `files`, so it defines them on the element, as a list or an array. */
function stateOf(element: DomNode, keys: readonly string[]): object {
  const valueOf = (key: string): unknown => {
    if (key !== "files") return element[key];
    const files = element.files ?? [];
    return "length" in Object(files) ? Array.from(files as ArrayLike<unknown>) : files;
  };
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

function attributesOf(attributes: Iterable<DomNode>): object {
  const keyOf = ({ namespaceURI, localName, name }: DomNode): string =>
    namespaceURI && !namespaceURI.endsWith("/xhtml")
      ? `${namespaceURI} ${localName}`
      : String(name);
  return Object.fromEntries(Array.from(attributes, (one) => [keyOf(one), one.value]));
}

function styleContent(style: Style): object {
  const names = Array.from({ length: style.length }, (_, at) => style.item(at));
  const valueOf = (name: string): string =>
    style.getPropertyValue(name) + (style.getPropertyPriority(name) && " !important");
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}

function markupOf(node: DomNode): string {
  if (node.nodeType === ELEMENT) return node.outerHTML ?? `<${node.nodeName}>`;
  if (node.nodeType === ATTRIBUTE) return `${String(node.name)}=${JSON.stringify(node.value)}`;
  if (node.nodeType === COMMENT) return `<!--${node.nodeValue}-->`;
  if (node.nodeType === INSTRUCTION) return `<?${String(node.target)} ${node.nodeValue}?>`;
  if (node.nodeType === DOCTYPE) return `<!doctype ${node.nodeName}>`;
  if (node.nodeType === TEXT || node.nodeValue) {
    return `${node.nodeName} ${JSON.stringify(node.nodeValue)}`;
  }
  const name = node.nodeName || "#document-fragment";
  return [name, ...Array.from(node.childNodes ?? [], markupOf)].join(" ");
}
