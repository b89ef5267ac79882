import { joined, leave, type Check, type Code } from "../forms/code.js";
import type { Source } from "../syntax/source.js";
import { Value } from "../syntax/value.js";
import { CONSTANTS } from "./constants/all.js";
import { Names } from "./names.js";
import { styleOf, type Style } from "./style.js";

/** These are methods of `that()` only. */
const STEPS = ["throw", "resolve", "reject"];

/** These are matchers only. */
const COMPOSED = ["allOf", "anyOf", "mapped", ...Object.keys(CONSTANTS)];

/** Turns code into the text of one file. */
export class Writer {
  readonly names: Names;
  readonly style: Style;

  constructor(readonly source: Source) {
    this.names = new Names(source);
    this.style = styleOf(source);
  }

  text(code: Code): string {
    if (typeof code === "string") return code;
    if (code instanceof Value) return this.source.textOf(code.node);
    if ("named" in code) return this.names.localFor(code.named);
    if ("quoted" in code) {
      const { quote } = this.style;
      return quote + JSON.stringify(code.quoted).slice(1, -1).replaceAll("'", "\\'") + quote;
    }
    if (!("matcher" in code)) return code.map((part) => this.text(part)).join("");
    if (STEPS.includes(code.matcher)) {
      leave("the chain calls or awaits a value that it moved on to");
    }
    const call = this.text([{ named: code.matcher }, "(", joined(code.args), ")"]);
    return code.negated ? `${this.names.localFor("not")}(${call})` : call;
  }

  /** A check as a method of `that()`: its name, and the text between its brackets. */
  method({ matcher, args, negated }: Check): [name: string, args: string] {
    if (matcher === "map") return [matcher, this.text(args)];
    const prefix = negated ? "shouldNot" : "should";
    if (COMPOSED.includes(matcher)) return [prefix, this.text({ matcher, args })];
    return [prefix + matcher.charAt(0).toUpperCase() + matcher.slice(1), this.text(joined(args))];
  }
}
