import { mistake } from "../../core/mistakes.js";
import { isDefinedMatcher } from "../../core/hand-written.js";
import { visibleKeys } from "../../equality/anatomy.js";
import { kindOf } from "../../equality/kinds.js";
import { print } from "../../report/printing/print.js";
import { isObject, ownValue, prototypeOf } from "../../runtime/values.js";

// Only a proxy that keeps making objects, or data far beyond any test's, gets this far.
const MAX_OBJECTS = 2_000_000;

/** A matcher inside data would be compared as an object, and a negation would always pass. */
export function requirePlainData(name: string, data: unknown): void {
  if (!isObject(data)) return;
  const seen = new Set<object>([data]);
  for (const value of seen) {
    if (isDefinedMatcher(value)) {
      const advice = "use should, satisfyForAny, matchElements or matchFields";
      throw mistake(
        `The argument "${name}" must be plain data, but holds the matcher ${print(value)}: ${advice}`,
      );
    }
    if (isForeignMatcher(value)) {
      const advice = "use one of clearshould's, such as beInstanceOf, contain or matchFields";
      throw mistake(`The argument "${name}" holds a matcher of Jest, Vitest or Sinon: ${advice}`);
    }
    if (seen.size > MAX_OBJECTS) return;
    for (const part of partsOf(value)) if (isObject(part)) seen.add(part);
  }
}

function isForeignMatcher(value: object): boolean {
  try {
    const prototype = prototypeOf(value);
    if (prototype === null || prototype === Object.prototype || Array.isArray(value)) return false;
    if (ownValue(value, "$$typeof") === Symbol.for("jest.asymmetricMatcher")) return true;
    const isSinons = ["and", "or"].every((key) => Object.hasOwn(prototype, key));
    return isSinons && Object.hasOwn(value, "test") && Object.hasOwn(value, "message");
  } catch {
    return false;
  }
}

/** Runs no getter, since a matcher is something that the test wrote down. */
function partsOf(value: object): readonly unknown[] {
  try {
    const kind = kindOf(value);
    if (kind === "array") return Object.values(value);
    if (kind === "set") return [...(value as Set<unknown>)];
    if (kind === "map") return [...(value as Map<unknown, unknown>)].flat();
    if (kind === "error") return Reflect.ownKeys(value).map((key) => ownValue(value, key));
    return kind === "record" ? visibleKeys(value).map((key) => ownValue(value, key)) : [];
  } catch {
    // The comparison reports what cannot be read.
    return [];
  }
}
