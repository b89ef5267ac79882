import type { Word } from "../sites/site.js";
import type { Value } from "../syntax/value.js";
import { leave, type Check } from "./code.js";
import type { Form, Vocabulary } from "./form.js";

/** An original that checks nothing, since its last word is never called. */
export class Uncalled extends Error {}

export interface Translation {
  /** The checks of each word that has any. */
  readonly parts: { readonly word: Word; readonly checks: Check[] }[];
  readonly message: Value | undefined;
}

/** The flag by which later words know that the chain has moved on from its subject. */
const MOVES: Record<string, string> = {
  throw: "thrown",
  resolve: "resolved",
  reject: "rejected",
};

const WAITS = /^(?:eventually|finally|resolves|rejects)$/;

export function translate(
  vocabulary: Vocabulary,
  words: readonly Word[],
  subject: Value | undefined,
  flags: Set<string>,
): Translation {
  const parts: Translation["parts"] = [];
  let [negated, message] = [false, undefined as Value | undefined];
  for (const word of words) {
    const form = vocabulary.forms.get(word.name);
    const flag = Object.hasOwn(vocabulary.flags, word.name) && vocabulary.flags[word.name];
    // In chai such a word sets its flag even when it is called.
    if (flag) flags.add(flag);
    if (!word.args && (flag || word.name === "not" || vocabulary.fillers.includes(word.name))) {
      if (word === words.at(-1)) throw new Uncalled();
      if (word.name === "not") negated = vocabulary.negationLasts || !negated;
      continue;
    }
    const isCalled = word.args || (form ? !form.takes : vocabulary.checksOnRead);
    if (word === words.at(-1) && (!isCalled || (!word.args && WAITS.test(word.name)))) {
      throw new Uncalled();
    }
    if (!form) leave(/Snapshot/.test(word.name) ? "a snapshot" : `${word.name} has no counterpart`);
    const [args, itsMessage] = argumentsOf(word, form, vocabulary);
    const call = { word: word.name, subject, args, negated, flags };
    const checks = [form.write(call, args[0] as Value, args[1] as Value)].flat();
    parts.push({ word, checks });
    message = itsMessage ?? message;
    const last = checks.at(-1) as Check;
    if (last.around || last.matcher === "throw") {
      for (const [step, move] of Object.entries(MOVES)) {
        flags[step === last.matcher ? "add" : "delete"](move);
      }
      subject = undefined;
    }
    // `eventually` only waits, so a `not` before it belongs to the check after it.
    if (!vocabulary.negationLasts && form.takes) negated = false;
  }
  if (parts.length === 0) throw new Uncalled();
  return { parts, message };
}

function argumentsOf(word: Word, { takes }: Form, vocabulary: Vocabulary): [Value[], Value?] {
  const { name, args } = word;
  if (!takes) return args ? leave(`${name} is called, which only a plugin allows`) : [[]];
  if (!args) leave(`${name} is not called`);
  const [least, most] = takes;
  const hasMessage = vocabulary.takesMessages && args.length === most + 1;
  if (args.length < least || (args.length > most && !hasMessage)) {
    leave(`${name} has ${args.length < least ? "too few" : "too many"} arguments`);
  }
  return [args.slice(0, most), args[most]];
}
