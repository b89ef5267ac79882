import { parse, type ParserPlugin } from "@babel/parser";
import type { File } from "@babel/types";

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

/** The dialects that a file of this name may be in, the likeliest first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const language: ParserPlugin[] = !isTypeScript(path)
    ? ["jsx"]
    : /x$/i.test(path)
      ? ["typescript", "jsx"]
      : ["typescript"];
  return [
    [...language, "decorators-legacy"],
    [...language, "decorators"],
    ...(isTypeScript(path) ? [] : [["jsx", "flow", "decorators-legacy"] satisfies ParserPlugin[]]),
  ];
}

/** Throws the syntax error of the likeliest dialect if none fits. */
export function parseFile(text: string, path: string): File {
  const errors: unknown[] = [];
  for (const plugins of dialectsOf(path)) {
    try {
      return parse(text, {
        sourceType: "unambiguous",
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        plugins: [...plugins, "decoratorAutoAccessors", "deprecatedImportAssert"],
      });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
