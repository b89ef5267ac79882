import type { Token } from "./source-file.js";

/** Words after which a bracket opens a new expression, and is no call or index. */
const KEYWORD =
  /^(?:await|case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)$/;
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
      const endsList = /^[)\]}]$/.test(this.valueAt(at + 1)) && this.#gapAt(at + 1) === "\n";
      if (value === "," && endsList) continue;
      const isAtBracket = /[([]$/.test(text) || value === ")" || value === "]";
      const isTight = isAtBracket || (gap === "\n" && (this.isDot(at) || this.isDot(at - 1)));
      text += at === start || gap === "" || isTight ? value : ` ${value}`;
    }
    return text;
  }

  /** For a call that ends at `end`: the index of the callee's last token, and of the `(`. */
  callEndingAt(end: number): { callee: number; open: number } | undefined {
    if (this.valueAt(end) !== ")") return undefined;
    const open = this.opening(end);
    return { callee: this.beforeTypeArguments(open - 1), open };
  }

  /** Where the chain of members and calls that ends at `end` starts. Throws where in doubt. */
  chainStart(end: number): number {
    for (let at = end; ;) {
      while (this.#isNonNullMark(at)) at--;
      const start = this.opening(at);
      const { type, value } = this.tokens[start] as Token;
      if (type.endsWith("Punctuator") && start === at) throw new SyntaxError("no expression here");
      if (value === "{" && !this.#opensLiteral(start)) throw new SyntaxError("the end of a body");
      const mayFollow = value === "(" || value === "[" || type.includes("Template");
      const before = mayFollow ? this.beforeTypeArguments(start - 1) : start - 1;
      if (this.isDot(before)) at = before - 1;
      else if (mayFollow && this.#continues(before, start)) at = before;
      else return this.valueAt(before) === "new" && !this.isDot(before - 1) ? before : start;
    }
  }

  /** The bracket that the one at `end` closes; `end` itself for any other token. */
  opening(end: number): number {
    return this.#partner(end, -1);
  }

  /** The bracket that closes the one at `start`; `start` itself for any other token. */
  closing(start: number): number {
    return this.#partner(start, 1);
  }

  #partner(from: number, direction: 1 | -1): number {
    let depth = 0;
    for (let at = from; this.tokens[at]; at += direction) {
      const { type, value } = this.tokens[at] as Token;
      const isPunctuator = type.endsWith("Punctuator");
      if (type === "TemplateTail" || (isPunctuator && ")]}".includes(value))) depth -= direction;
      if (type === "TemplateHead" || (isPunctuator && "([{".includes(value))) depth += direction;
      if (depth <= 0) return at;
    }
    throw new SyntaxError("unbalanced brackets");
  }

  #gapAt(index: number): Token["gap"] | undefined {
    return this.tokens[index]?.gap;
  }

  #opensLiteral(brace: number): boolean {
    return /^(?:[(,=:[?]|return)$/.test(this.valueAt(brace - 1));
  }

  /** Whether the bracket or template at `start` calls or indexes what ends at `before`. */
  #continues(before: number, start: number): boolean {
    const startsLine = this.#gapAt(start) === "\n";
    if (this.valueAt(before) === "}") {
      return !startsLine || this.#opensLiteral(this.opening(before));
    }
    if (!this.#endsExpression(before)) return false;
    // After `let x` or `import "x"` a line break ends the statement; after `y = x` it does not.
    if (startsLine && this.valueAt(before) !== ")") throw new SyntaxError("maybe a new statement");
    return true;
  }

  #endsExpression(index: number): boolean {
    const token = this.tokens[index];
    if (!token) return false;
    if (token.type === "IdentifierName") return !this.#isKeyword(index);
    if (token.value === ")") return !this.#endsStatementHead(index);
    if (token.type === "Punctuator") return token.value === "]" || this.#isNonNullMark(index);
    return token.type !== "TemplateHead" && token.type !== "TemplateMiddle";
  }

  #isKeyword(index: number): boolean {
    if (this.isDot(index - 1)) return false;
    // `of` is also a common name for a function, and then no space follows it.
    return this.valueAt(index) === "of"
      ? this.#gapAt(index + 1) !== ""
      : KEYWORD.test(this.valueAt(index));
  }

  /** Such as `if (…)` and `for await (…)`. */
  #endsStatementHead(close: number): boolean {
    let head = this.opening(close) - 1;
    if (this.valueAt(head) === "await" && this.valueAt(head - 1) === "for") head--;
    return STATEMENT_HEAD.test(this.valueAt(head)) && !this.isDot(head - 1);
  }

  #isNonNullMark(index: number): boolean {
    const token = this.tokens[index];
    return token?.value === "!" && token.gap === "" && this.#endsExpression(index - 1);
  }

  /** Steps back over `<…>` if that is what ends at `end`. */
  beforeTypeArguments(end: number): number {
    if (!/^>+$/.test(this.valueAt(end))) return end;
    let depth = 0;
    for (let at = end; at > Math.max(0, end - MAX_TYPE_TOKENS); at--) {
      const { type, value, gap } = this.tokens[at] as Token;
      if (type !== "Punctuator") continue;
      if (")]}".includes(value)) at = this.opening(at);
      else if (!TYPE_PUNCTUATION.test(value)) break;
      else if (value.startsWith(">")) depth += value.length;
      // With a space before it, as in `f(a < b, c > (d))`, it is a comparison.
      else if (value === "<" && --depth === 0) return gap === "" ? at - 1 : end;
    }
    return end;
  }
}
