import { joined, type Check, type Code } from "../forms/code.js";
import { withoutResult } from "../forms/shared/errors.js";
import { isText } from "../forms/shared/hints.js";
import type { Translation } from "../forms/translate.js";
import type { Site } from "../sites/site.js";
import { startOf } from "../syntax/tree.js";
import { Value } from "../syntax/value.js";
import { methods } from "./methods.js";
import { bracketed, lostComments } from "./spacing.js";
import { lineBefore } from "./style.js";
import type { Writer } from "./writer.js";

/** The originals compare with a value of any type, and tests rely on that where types are loose. */
function comparesShapes({ parts }: Translation): boolean {
  const checks = parts.flatMap((part) => part.checks);
  const isShape = ({ matcher, args: [expected, options] }: Check): boolean =>
    matcher === "matchFields" ||
    (matcher === "equal" && !options && expected instanceof Value && !expected.isPrimitive);
  const isGuard = ({ matcher }: Check): boolean =>
    /^(?:haveProperty|beInstanceOf|beOfType|beSome)$/.test(matcher);
  return checks.some(isShape) && checks.every((one) => isShape(one) || isGuard(one));
}

/** The text that takes the place of an assertion. */
export function writeAssertion(site: Site, translation: Translation, writer: Writer): string {
  const { source, style } = writer;
  const [first] = translation.parts[0]?.checks as [Check];
  const message = translation.message ?? site.description;
  const args: Code[] = [
    first.matcher === "throw" && first.negated ? withoutResult(site.subject) : site.subject,
    ...(message ? [isText(message) ? message : ["String(", message, ")"]] : []),
  ];
  const widening = source.isTypeScript && comparesShapes(translation) ? "<unknown>" : "";
  const that = writer.names.localFor("that") + widening;
  const rest =
    bracketed(writer.text(joined(args)), site.opening, source) + methods(site, translation, writer);

  const before = lineBefore(source.text, startOf(site.node));
  const newLine = style.lineEnd + (/^[ \t]*/.exec(before) as RegExpExecArray)[0];
  const comments = lostComments(site.node, rest, source)
    .map((comment) => comment + (comment.startsWith("//") ? newLine : " "))
    .join("");
  if (before.trim() === "") return comments + that + rest;
  // A line break straight after `return` would end the statement.
  return `${/[\w$]$/.test(before) ? " " : ""}${that}(${comments}${rest.slice(1)}`;
}
