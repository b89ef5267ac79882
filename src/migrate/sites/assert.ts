import type { CallExpression } from "@babel/types";
import type { Source } from "../syntax/source.js";
import { argumentsOf, type Refusal, type Site } from "./site.js";

const NODE = /^assert(\/strict#|#strict\b|#)\.?(\w*)$/;
const TAKES_ERROR = /^(?:throws|rejects|doesNot(?:Throw|Reject))$/;

export function assertSite(
  node: CallExpression,
  origin: string | undefined,
  source: Source,
): Site | Refusal | undefined {
  if (/^(?:chai|vitest)#assert(?:\.\w+)?$/.test(origin ?? "")) {
    return { node, reason: "chai's assert is not converted" };
  }
  const [, mode, method] = NODE.exec(origin ?? "") ?? [];
  if (method === undefined) return undefined;
  const name = method || "ok";
  const [subject, ...args] = argumentsOf(node, source);
  if (!subject || name === "fail") return { node, reason: `assert.${name} has no subject` };
  // A text in the place of the expected error is the failure's message.
  const isMessage = TAKES_ERROR.test(name) && args.length === 1 && args[0]?.is("string");
  return {
    node,
    library: mode === "#" ? "assert" : "assert/strict",
    subject,
    description: isMessage ? args[0] : undefined,
    words: [{ name, args: isMessage ? [] : args, call: node, gap: "" }],
    opening: args.length === 0 ? node : undefined,
  };
}
