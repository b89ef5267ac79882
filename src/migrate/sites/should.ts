import type { CallExpression, MemberExpression, OptionalMemberExpression } from "@babel/types";
import { LIBRARIES } from "../libraries.js";
import { originOf } from "../syntax/origins.js";
import type { Source } from "../syntax/source.js";
import { endOf, parentOf, startOf } from "../syntax/tree.js";
import { Value } from "../syntax/value.js";
import { conditionOf } from "./optional.js";
import type { ShouldLibrary } from "./setting.js";
import { argumentsOf, chainFrom, type Refusal, type Site, type Word } from "./site.js";

/** Data may have a field named `should` too, as a search query does. */
function isAssertion([first, second]: readonly Word[]): boolean {
  if (!first || (first.name === "length" && !first.args && !second)) return false;
  return [LIBRARIES.chai, LIBRARIES["should.js"]].some(
    ({ vocabulary: { forms, fillers, flags } }) =>
      forms.has(first.name) ||
      [...fillers, ...Object.keys(flags), "not"].includes(first.name) ||
      /^(?:match|contain|equal)[A-Z]/.test(first.name),
  );
}

export function getterSite(
  getter: MemberExpression | OptionalMemberExpression,
  library: ShouldLibrary | undefined,
  source: Source,
): Site | Refusal | undefined {
  const { node, words } = chainFrom(getter, source);
  if (!isAssertion(words) || originOf(getter, source.scopes) === "chai#should") return undefined;
  const refuse = (reason: string): Refusal => ({ node, reason, isGetter: true });
  const condition = conditionOf(getter, node);
  if (getter.type !== "MemberExpression" && !condition) {
    return refuse("after ?. it may not run at all");
  }
  if (!library) return refuse("this should may be chai's or should.js's: pass --should");
  const gap = source.text.slice(endOf(getter.object), startOf(getter.property));
  const [first, ...others] = words as [Word];
  const moved = gap.includes("\n") ? [{ ...first, gap }, ...others] : words;
  return {
    node,
    library,
    subject: new Value(getter.object, source),
    words: moved,
    isGetter: true,
    condition,
  };
}

const STATIC = /^(?:should#|should\/as-function#|#should\b|chai#should\(\))\.?(.*)$/;

/** `should(value).…`, and the likes of `should.not.exist(value)`. */
export function shouldCallSite(
  call: CallExpression,
  origin: string | undefined,
  source: Source,
): Site | Refusal | undefined {
  const name = STATIC.exec(origin ?? "")?.[1];
  const [subject, second] = argumentsOf(call, source);
  if (name === undefined || /\(|^(?:use|extend|noConflict|Assertion|format)\b/.test(name)) {
    return undefined;
  }
  if (name === "") {
    const { node, words } = chainFrom(call, source);
    const isChain = subject && (words.length > 0 || parentOf(call).type === "ExpressionStatement");
    return isChain ? { node, library: "should.js", subject, words, opening: call } : undefined;
  }
  if (!subject || !/^(?:not\.)?exists?$/.test(name)) {
    return { node: call, reason: `should.${name} has no counterpart` };
  }
  const words = name.split(".").map((word) => ({ name: word, gap: "" }));
  return { node: call, library: "chai", subject, description: second, words };
}
