import { leave } from "./forms/code.js";
import { complete } from "./forms/complete.js";
import { isAwaited } from "./forms/shared/errors.js";
import { translate } from "./forms/translate.js";
import { LIBRARIES, type Library } from "./libraries.js";
import { writeAssertion } from "./output/assertion.js";
import type { Writer } from "./output/writer.js";
import { narrowsLaterCode } from "./sites/narrowing.js";
import { isHook, isResultIgnored, isTest, positionOf, type Position } from "./sites/position.js";
import type { Site } from "./sites/site.js";
import { endOf, startOf } from "./syntax/tree.js";

function requireWaiting(position: Position): void {
  if (position.use === "dropped" && !position.isAwaited) leave("nothing awaits its promise");
  if ("from" in position && !isTest(position.from) && !isHook(position.from)) {
    leave("its promise is returned");
  }
}

function conditionFor({ condition, subject }: Site): string {
  if (!condition) return "";
  const text = subject.source.textOf(condition);
  return `if (${condition.type.startsWith("TS") ? `(${text})` : text} != null) `;
}

/** Rewrites one assertion, or throws `Left` or `Uncalled`. */
export function convertSite(site: Site, writer: Writer, obstacle: string | undefined): void {
  const { node, subject, words } = site;
  const { vocabulary, flags, returnsChain }: Library = LIBRARIES[site.library];
  const position = positionOf(node);
  const isPassedOn =
    position.use === "returned" ||
    (position.use === "body" && returnsChain && !isResultIgnored(position.from));
  const waits = words.some(({ name }) =>
    /^(?:eventually|finally|resolve|reject|fulfil|become|doesNotReject)/.test(name),
  );
  if (position.use === "stored") leave("the chain is stored or passed on");
  if (!waits && isPassedOn) leave("the chain is returned");
  const values = [subject, site.description, ...words.flatMap(({ args }) => args ?? [])];
  if (values.some((value) => value?.node.type === "SpreadElement")) {
    leave("its arguments are spread");
  }

  const translation = complete(site, translate(vocabulary, words, subject, new Set(flags)));
  if (obstacle) leave(obstacle);
  if (narrowsLaterCode(site)) leave("it narrows a type for the lines below it");
  const isPromise = translation.parts.some(({ checks }) => isAwaited(checks));
  if (isPromise) requireWaiting(position);

  const { source, style } = writer;
  const text = writeAssertion(site, translation, writer);
  source.replace(startOf(node), endOf(node), conditionFor(site) + text);
  if (position.use !== "body" || isPromise) return;
  // Jest fails a test that returns a value, as `that()` does.
  const { body } = position.from;
  const start = (body.extra?.parenStart as number | undefined) ?? startOf(body);
  const end = endOf(position.from);
  source.replace(start, end, `{ ${source.slice(start, end)}${style.semicolon} }`);
}
