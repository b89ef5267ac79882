const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/** The first key that one object of a valid JSON text has twice. `JSON.parse` keeps only the last. */
export function repeatedKey(text: string): string | undefined {
  const objects: Set<string>[] = [];
  for (const [token, literal, colon] of text.matchAll(STRING_OR_BRACE)) {
    if (token === "{") objects.push(new Set());
    else if (token === "}") objects.pop();
    else if (literal && colon) {
      const key = literal.includes("\\") ? (JSON.parse(literal) as string) : literal.slice(1, -1);
      const keys = objects.at(-1) as Set<string>;
      if (keys.has(key)) return key;
      keys.add(key);
    }
  }
  return undefined;
}
