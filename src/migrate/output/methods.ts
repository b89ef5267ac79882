import { check, type Check, type Code } from "../forms/code.js";
import type { Translation } from "../forms/translate.js";
import type { Site, Word } from "../sites/site.js";
import { bracketed, breakBefore } from "./spacing.js";
import type { Writer } from "./writer.js";

/** A `mapped` that ends the chain reads better as a step. */
const unfolded = (last: Check): Check[] =>
  last.matcher === "mapped" && !last.negated
    ? [check("map", last.args[0] as Code), last.args[1] as Check]
    : [last];

/** Which of a word's methods got its arguments, and so gets their line breaks. */
function holderOf(word: Word, written: [string, string][], writer: Writer): number {
  const first = word.args?.[0] ? writer.text(word.args[0]) : undefined;
  const whole = written.findIndex(([, args]) => first && args.includes(first));
  return whole >= 0 ? whole : written.findIndex(([, args]) => first && args[0] === first[0]);
}

/** The part of the new assertion that follows `that(…)`. */
export function methods({ words, opening }: Site, { parts }: Translation, writer: Writer): string {
  let next = 0;
  const texts = parts.flatMap(({ word, checks }, at) => {
    const gap = breakBefore(words.slice(next, (next = words.indexOf(word) + 1)));
    const written = checks
      .flatMap((one) => (at === parts.length - 1 && one === checks.at(-1) ? unfolded(one) : one))
      .map((one) => writer.method(one));
    const holder = word.call === opening ? -1 : holderOf(word, written, writer);
    return written.map(([name, args], index) => {
      const brackets = bracketed(args, index === holder ? word.call : undefined, writer.source);
      return `${index === 0 ? gap : ""}.${name}${brackets}`;
    });
  });
  return texts.join("");
}
