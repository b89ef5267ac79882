import { framesOf, positionOf, type CallSite } from "../../report/source/call-site.js";
import type { AssertionError } from "./assertion-error.js";
import { failureOf } from "./failure.js";
import { verdict, type Explanation } from "../judging/verdict.js";

/** A failure that reports on other assertions, and so does not count as one itself. */
export function summaryOf(
  subject: string,
  phrase: string,
  site: CallSite,
  explanation: Explanation,
): AssertionError {
  const found = verdict(false, () => ({ ...explanation, showsSubject: true }));
  const matcher = { describe: (): string => phrase };
  const assertion = { matcher, value: explanation.but, found, negated: false };
  return failureOf(assertion, { method: summaryOf, subject }, site);
}

/** Ends an entry of a summary: " (user.test.ts:6)", or nothing where the stack does not tell. */
export function placeOf(site: CallSite): string {
  const position = positionOf(framesOf(site)[0]);
  return position ? ` (${position.file.split(/[/\\]/).at(-1)}:${position.line})` : "";
}
