import type { Scope, SourceCode } from "eslint";
import type * as ESTree from "estree";
import { findVariable, keyName, memberName, parentOf, unwrap, type Node } from "./syntax.js";

/** In place of an export's name: the module as a whole. */
const MODULE = "*";

/** Follows names back to their values, and to the library's exports. */
export class Origins {
  constructor(
    private readonly source: SourceCode,
    private readonly modules: readonly string[],
  ) {}

  /** What an expression stands for, through the variables that are given only one value. */
  resolve(start: Node, seen: Set<Node> = new Set()): Node {
    const node = unwrap(start);
    if (node.type !== "Identifier" || seen.has(node)) return node;
    const definition = this.definitionOf(node);
    if (definition?.type === "FunctionName") return definition.node;
    const value = this.onlyValueOf(node);
    return value ? this.resolve(value, seen.add(node)) : node;
  }

  /** The name under which the library exports this value, if it does. */
  exportOf(start: Node, seen: Set<Node> = new Set()): string | undefined {
    const node = this.resolve(start);
    if (seen.has(node)) return undefined;
    seen.add(node);
    if (node.type === "MemberExpression") {
      return this.exportOf(node.object, seen) === MODULE ? memberName(node) : undefined;
    }
    if (node.type === "Identifier") return this.exportBehind(node, seen);
    return this.isLibrary(specifierOf(node)) ? MODULE : undefined;
  }

  private exportBehind(name: ESTree.Identifier, seen: Set<Node>): string | undefined {
    const definition = this.definitionOf(name);
    // A set-up file may have made these global.
    if (!definition) return /^(?:that|softly|eventually)$/.test(name.name) ? name.name : undefined;
    if (definition.type === "ImportBinding") {
      const { node, parent } = definition;
      if (!this.isLibrary(parent.source ?? requiredBy(node))) return undefined;
      return node.type === "ImportSpecifier" ? keyName(node.imported, false) : MODULE;
    }
    const property = parentOf(definition.name);
    if (definition.type !== "Variable" || property.type !== "Property") return undefined;
    const { id, init } = definition.node;
    const isFromModule = parentOf(property) === id && init && this.exportOf(init, seen) === MODULE;
    return isFromModule ? keyName(property.key, property.computed) : undefined;
  }

  private isLibrary(specifier: Node | undefined): boolean {
    if (specifier?.type !== "Literal") return false;
    const text = String(specifier.value);
    return (
      /^(?:npm:)?clearshould(?:@[^/]+)?(?:\/node)?$/.test(text) ||
      this.modules.some((ending) => text === ending || text.endsWith(`/${ending}`))
    );
  }

  private definitionOf(name: ESTree.Identifier): Scope.Definition | undefined {
    return findVariable(this.source, name, name.name)?.defs[0];
  }

  private onlyValueOf(name: ESTree.Identifier): Node | undefined {
    const variable = findVariable(this.source, name, name.name);
    if (variable?.defs[0]?.type !== "Variable") return undefined;
    const [write, another] = variable.references.filter((reference) => reference.isWrite());
    if (!write || another) return undefined;
    const place = parentOf(write.identifier as Node);
    if (place.type === "VariableDeclarator") return place.init ?? undefined;
    return place.type === "AssignmentExpression" ? place.right : undefined;
  }
}

/** The argument of `require(…)` or `await import(…)`. */
function specifierOf(node: Node): Node | undefined {
  if (node.type === "CallExpression") {
    return keyName(node.callee, false) === "require" ? node.arguments[0] : undefined;
  }
  const awaited = node.type === "AwaitExpression" ? unwrap(node.argument) : undefined;
  return awaited?.type === "ImportExpression" ? awaited.source : undefined;
}

/** The specifier in TypeScript's `import name = require(…)`. */
function requiredBy(declaration: object): Node | undefined {
  return (declaration as { moduleReference: { expression?: Node } }).moduleReference.expression;
}
