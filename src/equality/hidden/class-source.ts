import { groupEnd, tokensOf, type Tokens } from "./tokens.js";

/** What only the source of a class shows. */
export interface ClassSource {
  /** The code that runs for a new instance: the constructor and the fields' initialisers. */
  readonly setUp: Tokens;
  /** The `#fields` of an instance. */
  readonly privateFields: readonly string[];
  /** The code of each `#method` and `#getter`. */
  readonly privateMethods: ReadonlyMap<string, Tokens>;
}

export function readClassSource(constructor: unknown): ClassSource {
  const tokens = constructor ? tokensOf(constructor) : [];
  const [privateFields, privateMethods] = [[] as string[], new Map<string, Tokens>()];
  if (tokens[0] !== "class") return { setUp: tokens, privateFields, privateMethods };
  const setUp: Tokens[] = [];
  for (let at = groupEnd(tokens, tokens.length - 1, -1) + 1; at < tokens.length - 1; at++) {
    const [start, token, before] = [at, tokens[at] as string, tokens[at - 1] as string];
    if ("([{".includes(token)) at = groupEnd(tokens, at, 1);
    const isMethod = token === "(" && tokens[at + 1] === "{";
    if (isMethod) at = groupEnd(tokens, at + 1, 1);
    const code = tokens.slice(start, at + 1);
    if (isMethod && before.startsWith("#")) {
      privateMethods.set(before, [...(privateMethods.get(before) ?? []), ...code]);
    }
    if (isMethod ? before === "constructor" : before !== "static") setUp.push(code);
    const isDeclared = token.startsWith("#") && !/^(?:\??\.|static)$/.test(before);
    if (isDeclared && tokens[at + 1] !== "(") privateFields.push(token);
  }
  return { setUp: setUp.flat(), privateFields, privateMethods };
}
