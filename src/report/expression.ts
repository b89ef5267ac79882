import type { Token } from "./source-file.js";

/** Words after which a bracket opens a new expression, and is no call or index. */
const KEYWORD =
  /^(?:await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const STATEMENT_HEAD = /^(?:if|for|while|with)$/;
const TYPE_PUNCTUATION = /^(?:[,.|&?:<]|=>|>+)$/;
const MAX_TYPE_TOKENS = 100;

/** Reads expressions backwards from their last token, which is how a stack position finds them. */
export class Expressions {
  constructor(private readonly tokens: readonly Token[]) {}

  valueAt(index: number): string {
    return this.tokens[index]?.value ?? "";
  }

  isDot(index: number): boolean {
    return this.valueAt(index) === "." || this.valueAt(index) === "?.";
  }

  /** The source of a run of tokens, on one line and without comments. */
  text(start: number, end: number): string {
    let text = "";
    for (let at = start; at <= end; at++) {
      const { value, gap } = this.tokens[at] as Token;
      const closes = (index: number): boolean => /^[)\]]$/.test(this.valueAt(index));
      if (value === "," && (at === end || (closes(at + 1) && this.tokens[at + 1]?.gap === "\n")))
        continue;
      const isTight = gap === "\n" && (this.isDot(at) || closes(at) || /[([]$/.test(text));
      text += at === start || gap === "" || isTight ? value : ` ${value}`;
    }
    return text;
  }

  /** For a call that ends at `end`: the index of the callee's last token, and of the `(`. */
  callEndingAt(end: number): { callee: number; open: number } | undefined {
    if (this.valueAt(end) !== ")") return undefined;
    const open = this.opening(end);
    return { callee: this.#beforeTypeArguments(open - 1), open };
  }

  /** Where the chain of members and calls that ends at `end` starts. Throws on broken source. */
  chainStart(end: number): number {
    for (let at = end; ;) {
      while (this.#isNonNullMark(at)) at--;
      const start = this.opening(at);
      const { type, value } = this.tokens[start] as Token;
      const mayFollow = value === "(" || value === "[" || type.includes("Template");
      const before = mayFollow ? this.#beforeTypeArguments(start - 1) : start - 1;
      if (type.endsWith("Punctuator") && start === at) throw new SyntaxError("no expression here");
      if (value === "{" && !/^[(,=:[?]$|^return$/.test(this.valueAt(before))) {
        throw new SyntaxError("the body of a function or class");
      }
      if (this.isDot(before)) at = before - 1;
      else if (mayFollow && this.#endsExpression(before)) at = before;
      else return this.valueAt(before) === "new" ? before : start;
    }
  }

  /** The bracket that the one at `end` closes; `end` itself for any other token. */
  opening(end: number): number {
    let depth = 0;
    for (let at = end; at >= 0; at--) {
      const { type, value } = this.tokens[at] as Token;
      const isPunctuator = type.endsWith("Punctuator");
      if (type === "TemplateTail" || (isPunctuator && ")]}".includes(value))) depth++;
      if (type === "TemplateHead" || (isPunctuator && "([{".includes(value))) depth--;
      if (depth <= 0) return at;
    }
    throw new SyntaxError("unbalanced brackets");
  }

  #endsExpression(index: number): boolean {
    const token = this.tokens[index];
    if (!token) return false;
    if (token.type === "IdentifierName") return !KEYWORD.test(token.value) || this.isDot(index - 1);
    if (token.value === ")") {
      const head = this.opening(index) - 1;
      return !STATEMENT_HEAD.test(this.valueAt(head)) || this.isDot(head - 1);
    }
    if (token.type === "Punctuator") return token.value === "]" || this.#isNonNullMark(index);
    return token.type !== "TemplateHead" && token.type !== "TemplateMiddle";
  }

  #isNonNullMark(index: number): boolean {
    const token = this.tokens[index];
    return token?.value === "!" && token.gap === "" && this.#endsExpression(index - 1);
  }

  /** Steps back over `<…>` if that is what ends at `end`. */
  #beforeTypeArguments(end: number): number {
    if (!/^>+$/.test(this.valueAt(end))) return end;
    let depth = 0;
    for (let at = end; at > Math.max(0, end - MAX_TYPE_TOKENS); at--) {
      const { type, value } = this.tokens[at] as Token;
      if (type !== "Punctuator") continue;
      if (")]}".includes(value)) at = this.opening(at);
      else if (!TYPE_PUNCTUATION.test(value)) break;
      else if (value.startsWith(">")) depth += value.length;
      else if (value === "<" && --depth === 0) return at - 1;
    }
    return end;
  }
}
