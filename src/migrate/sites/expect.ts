import type { CallExpression } from "@babel/types";
import type { LibraryName } from "../libraries.js";
import type { Source } from "../syntax/source.js";
import type { Setting } from "./setting.js";
import { argumentsOf, chainFrom, type Refusal, type Site, type Word } from "./site.js";

const IMPORTED: Record<string, LibraryName> = {
  "chai#expect": "chai",
  "@jest/globals#expect": "jest",
  "expect#": "jest",
  "expect#expect": "jest",
  "vitest#expect": "vitest",
  "vitest#chai.expect": "chai",
};

const isJestLike = ([first]: readonly Word[], second: Word | undefined): boolean =>
  /^(?:to[A-Z]|resolves$|rejects$|\w+CalledWith$)/.test(
    (first?.name === "not" ? second : first)?.name ?? "",
  );

/** Jasmine and expect.js use the same words with other meanings. */
function ownerOfGlobal(
  isJest: boolean,
  source: Source,
  { packages }: Setting,
): LibraryName | undefined {
  const has = (name: RegExp): boolean => [...(packages ?? [])].some((one) => name.test(one));
  if (!isJest) return has(/^expect\.js$/) ? undefined : "chai";
  const [hasJest, hasVitest] = [has(/^(?:jest|react-scripts)$/), has(/^vitest$/)];
  const usesJasmine = source.scopes.variables.some(({ name }) =>
    /^(?:jasmine|expectAsync)$/.test(name),
  );
  if (usesJasmine || (has(/^(?:karma-)?jasmine(?:-core)?$/) && !hasJest && !hasVitest)) {
    return undefined;
  }
  return hasJest && !hasVitest ? "jest" : "vitest";
}

export function expectSite(
  opening: CallExpression,
  origin: string | undefined,
  source: Source,
  setting: Setting,
): Site | Refusal | undefined {
  const { callee } = opening;
  const isNamed = callee.type === "Identifier" && callee.name === "expect";
  const imported = IMPORTED[origin ?? ""];
  if (!isNamed && !imported) return undefined;
  const { node, words } = chainFrom(opening, source);
  const isJest = isJestLike(words, words[1]);
  const owner = origin === "#expect" ? ownerOfGlobal(isJest, source, setting) : imported;
  if (!owner) {
    const isAssertion = origin === "#expect" || isJest || words.some(({ name }) => name === "to");
    return isAssertion
      ? { node, reason: "this expect is not chai's, Jest's or Vitest's" }
      : undefined;
  }
  const [subject, description, surplus] = argumentsOf(opening, source);
  if (!subject || surplus || (description && owner === "jest")) {
    return { node, reason: "expect has too few or too many arguments" };
  }
  // Vitest's `expect` is chai's, with Jest's words added.
  const library = owner === "vitest" && !isJest ? "chai" : owner;
  return { node, library, subject, description, words, opening };
}
