import type { Node } from "@babel/types";
import { installedBy } from "../sites/installers.js";
import { originOf } from "../syntax/origins.js";
import type { Source } from "../syntax/source.js";
import { ancestorsOf, nodesOf, startOf } from "../syntax/tree.js";
import { remove } from "./removal.js";

const OLD_IMPORT =
  /^(?:chai#(?:expect|should|should\(\))?|should(?:\/as-function)?#|assert(?:\/strict)?#[\w.]*|expect#|(?:expect|vitest|@jest\/globals)#expect|\..*#expect)$/;

/** The declarator, import or statement that a node is in, if that can go without breaking the syntax. */
function removableAround(node: Node): Node | undefined {
  const line = [node, ...ancestorsOf(node)];
  const block = line.findIndex(({ type }) => type === "Program" || type === "BlockStatement");
  const statement = line[block - 1] as Node;
  const isPlain = /^(?:(?:Import|Variable|TSImportEquals)Declaration|ExpressionStatement)$/.test(
    statement.type,
  );
  const hasRest = nodesOf(statement).some(({ type }) => type === "RestElement");
  return isPlain && !hasRest
    ? (line.find(({ type }) => type === "VariableDeclarator") ?? statement)
    : undefined;
}

function nextUnused(source: Source, keepsShould: boolean): Node | undefined {
  const { scopes, program } = source;
  const canGo = (node: Node): boolean => {
    const around = removableAround(node);
    return (
      around !== undefined &&
      nodesOf(around).every((part) => {
        const isPlugin = part.type === "MemberExpression" && originOf(part, scopes) === "chai#use";
        const isSetUp = part.type === "CallExpression" && originOf(part, scopes)?.startsWith(".");
        return !isPlugin && !isSetUp && !(keepsShould && installedBy(part, source));
      })
    );
  };
  const binding = scopes.bindings.find(
    (one) =>
      OLD_IMPORT.test(originOf(one.id, scopes) ?? "") &&
      scopes.usesOf(one).length === 0 &&
      canGo(one.id),
  );
  if (binding) return binding.id;
  return program.body.find((statement) => {
    const isBare = statement.type === "ImportDeclaration" && statement.specifiers.length === 0;
    const effect =
      statement.type === "ExpressionStatement" ? statement.expression : isBare && statement;
    return effect && installedBy(effect, source) && canGo(statement);
  });
}

/** Removes the old libraries' imports that nothing uses, one by one, since each may free another. */
export function prune(source: Source, keepsShould: boolean): Source {
  const unused = nextUnused(source, keepsShould);
  if (!unused) return source;
  const statement = removableAround(unused) as Node;
  const isOwnModule = originOf(unused, source.scopes)?.startsWith(".");
  // Loading a set-up module may do more than provide `expect`.
  if (isOwnModule && statement.type === "ImportDeclaration" && statement.specifiers.length === 1) {
    source.replace(startOf(statement), startOf(statement.source), "import ");
  } else {
    remove(unused, source);
  }
  return prune(source.changed(), keepsShould);
}
