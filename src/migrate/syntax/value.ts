import type { Node } from "@babel/types";
import { kindOf, resolve, type Kind } from "./kinds.js";
import type { Source } from "./source.js";
import { bare, keyOf, nameOf } from "./tree.js";

const PRIMITIVES: Kind[] = ["string", "number", "bigint", "boolean", "null", "undefined"];

/** An expression of the file, and what can be known of it without running it. */
export class Value {
  readonly kind: Kind;
  /** The expression itself, or the one that its constant was given. */
  readonly definition: Node;

  constructor(
    readonly node: Node,
    readonly source: Source,
  ) {
    this.kind = kindOf(node, source.scopes);
    this.definition = resolve(node, source.scopes);
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.kind);
  }

  get isPrimitive(): boolean {
    return this.is(...PRIMITIVES);
  }

  /** The string that it is written as, if it is. */
  get string(): string | undefined {
    const node = this.definition;
    if (node.type === "StringLiteral") return node.value;
    const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
    return isPlain ? node.quasis[0]?.value.cooked : undefined;
  }

  /** The number that it is written as, if it is. */
  get number(): number | undefined {
    const node = this.definition;
    if (node.type === "NumericLiteral") return node.value;
    if (!this.is("number")) return undefined;
    if (node.type === "Identifier") return Number(node.name);
    const size = node.type === "UnaryExpression" ? this.part(node.argument).number : undefined;
    return size === undefined ? undefined : -size;
  }

  /** The last name in it, such as the `length` of `rows.length`. */
  get name(): string {
    return nameOf(bare(this.node)) ?? "";
  }

  /** The elements of an array literal that is written in place, without holes or spreads. */
  get elements(): Value[] | undefined {
    const node = bare(this.node);
    if (node.type !== "ArrayExpression") return undefined;
    const isPlain = node.elements.every((one) => one && one.type !== "SpreadElement");
    return isPlain ? node.elements.map((one) => this.part(one as Node)) : undefined;
  }

  /** The fields of an object literal that is written in place, with plain keys only. */
  get fields(): [key: string, value: Value][] | undefined {
    const node = bare(this.node);
    if (node.type !== "ObjectExpression") return undefined;
    const fields = node.properties.flatMap((one): [string, Value][] => {
      const key = keyOf(one);
      const isPlain = one.type === "ObjectProperty" && key !== undefined && key !== "__proto__";
      return isPlain ? [[key, this.part(one.value)]] : [];
    });
    return fields.length === node.properties.length ? fields : undefined;
  }

  /** The values inside nested array and object literals, or the value itself if it is neither. */
  get leaves(): Value[] {
    const parts = this.elements ?? this.fields?.map(([, value]) => value);
    return parts ? parts.flatMap((part) => part.leaves) : [this];
  }

  part(node: Node): Value {
    return new Value(node, this.source);
  }
}
