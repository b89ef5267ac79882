import type { Identifier, Node } from "@babel/types";
import { assignedBy, declaredBy } from "./declarations.js";
import { contains, parentOf, startOf } from "./tree.js";

export interface Binding {
  readonly id: Identifier;
  readonly scope: Node;
  /** Whether it may hold something other than what its declaration gave it. */
  changes: boolean;
}

/** Whether an identifier names a variable, rather than a property. */
export function isVariable(node: Node): node is Identifier {
  if (node.type !== "Identifier") return false;
  const parent = parentOf(node);
  if (parent.type === "ImportSpecifier") return parent.local === node;
  if (!("computed" in parent) || parent.computed) return true;
  return ("property" in parent ? parent.property : parent.key) !== node;
}

/** Which declaration each name of a file refers to. */
export class Scopes {
  readonly variables: readonly Identifier[];
  readonly #bindings = new Map<string, Binding[]>();

  constructor(nodes: readonly Node[]) {
    this.variables = nodes.filter(isVariable);
    for (const [id, scope] of nodes.flatMap(declaredBy)) {
      const namesakes = this.#bindings.get(id.name) ?? [];
      const earlier = namesakes.find((other) => other.scope === scope);
      if (earlier) earlier.changes = true;
      else namesakes.push({ id, scope, changes: false });
      this.#bindings.set(id.name, namesakes);
    }
    for (const id of nodes.flatMap(assignedBy)) {
      const binding = this.bindingOf(id);
      if (binding) binding.changes = true;
    }
  }

  get bindings(): Binding[] {
    return [...this.#bindings.values()].flat();
  }

  /** `undefined` for a global. */
  bindingOf(id: Identifier): Binding | undefined {
    const visible = this.#bindings.get(id.name)?.filter(({ scope }) => contains(scope, id));
    return visible?.sort((one, other) => startOf(other.scope) - startOf(one.scope))[0];
  }

  usesOf({ id }: Binding): Identifier[] {
    return this.variables.filter(
      (use) => use.name === id.name && use !== id && this.bindingOf(use)?.id === id,
    );
  }

  /** The expression, function or class that a name always stands for. */
  definitionOf(id: Identifier): Node | undefined {
    const binding = this.bindingOf(id);
    if (!binding || binding.changes) return undefined;
    const declaration = parentOf(binding.id);
    if (!("id" in declaration) || declaration.id !== binding.id) return undefined;
    if (declaration.type !== "VariableDeclarator") return declaration;
    // Before its declaration has run, a `var` is undefined.
    return declaration.init && startOf(id) > startOf(declaration) ? declaration.init : undefined;
  }
}
