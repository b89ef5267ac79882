import type { Declared } from "./declarations.js";

export const LIST_FILE = "test/api/public-api.txt";

/** One line for each entry point, export and method. */
export function listOf(declared: readonly Declared[]): string[] {
  const lines = declared.flatMap(({ specifier, values, types, methods }) => [
    specifier,
    ...values.map(({ name }) => `${specifier} value ${name}`),
    ...types.map((name) => `${specifier} type ${name}`),
    ...[...methods]
      // A test holds these to the methods of their mutable twins.
      .filter(([receiver]) => !receiver.startsWith("Readonly"))
      .flatMap(([receiver, forms]) => forms.map(({ name }) => `${specifier} ${receiver}.${name}`)),
  ]);
  return [...new Set(lines)].sort();
}
