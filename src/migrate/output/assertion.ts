import { joined, type Check, type Code } from "../forms/code.js";
import { withoutResult } from "../forms/shared/errors.js";
import { isText } from "../forms/shared/hints.js";
import type { Translation } from "../forms/translate.js";
import type { Site } from "../sites/site.js";
import { startOf } from "../syntax/tree.js";
import { bracketed, breakBefore, lostComments } from "./spacing.js";
import { lineBefore } from "./style.js";
import type { Writer } from "./writer.js";

function methods({ words, opening }: Site, { parts }: Translation, writer: Writer): string {
  const { source } = writer;
  let next = 0;
  const texts = parts.flatMap(({ word, checks }) => {
    const gap = breakBefore(words.slice(next, (next = words.indexOf(word) + 1)));
    const first = word.args?.[0] && writer.text(word.args[0]).slice(0, 1);
    const written = checks.map((one) => writer.method(one));
    const holder =
      word.call === opening ? -1 : written.findIndex(([, args]) => first && args.includes(first));
    return written.map(([name, args], index) => {
      const brackets = bracketed(args, index === holder ? word.call : undefined, source);
      return `${index === 0 ? gap : ""}.${name}${brackets}`;
    });
  });
  return texts.join("");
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
  const that = writer.names.localFor("that");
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
