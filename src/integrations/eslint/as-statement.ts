import type { Rule, SourceCode } from "eslint";
import { parentOf, type FunctionNode, type Node } from "./syntax.js";

/**
 * The fix that keeps a function from returning this result. There is none for one branch of a
 * condition: another may give a promise, which must be returned.
 */
export function asStatement(
  source: SourceCode,
  result: Node,
  body: FunctionNode,
): Rule.ReportFixer | null {
  const parent = parentOf(result);
  if (parent !== body && parent.type !== "ReturnStatement") return null;
  const lead =
    parent === body
      ? source.getTokenBefore(result, ({ value }) => value === "=>")!
      : source.getFirstToken(parent)!;
  const first = source.getTokenAfter(lead)!;
  const last = source.getLastToken(parent)!;
  const start = source.getTokenAfter(lead, { includeComments: true })!.range![0];
  const keyword: [number, number] = [lead.range[0], start];
  const end = last.value === ";" ? "" : ";";
  // As a statement, these would begin a block or a declaration.
  if (/^(?:\{|function|class|async)$/.test(first.value)) return null;
  if (parent === body) {
    return (fixer) => [fixer.insertTextAfter(lead, " {"), fixer.insertTextAfter(last, "; }")];
  }
  const isLast = body.body.type === "BlockStatement" && body.body.body.at(-1) === parent;
  // Without semicolons, a bracket would continue the line before.
  const mayJoin =
    /^[([`/+<-]/.test(first.value) && !/^[;{]$/.test(source.getTokenBefore(lead)!.value);
  if (isLast) return (fixer) => fixer.replaceTextRange(keyword, mayJoin ? ";" : "");
  return (fixer) => [
    fixer.replaceTextRange(keyword, "{ "),
    fixer.insertTextAfter(last, `${end} return; }`),
  ];
}
