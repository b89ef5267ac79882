import type { Comment, Node, Program } from "@babel/types";
import { isTypeScript, parseFile } from "./parse.js";
import { Scopes } from "./scopes.js";
import { endOf, nodesOf, startOf } from "./tree.js";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A parsed file, and the changes made to it so far. */
export class Source {
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly nodes: readonly Node[];
  readonly scopes: Scopes;
  readonly isTypeScript: boolean;
  #edits: Edit[] = [];

  constructor(
    readonly text: string,
    readonly path: string,
  ) {
    const file = parseFile(text, path);
    this.program = file.program;
    this.comments = file.comments ?? [];
    this.nodes = nodesOf(file.program);
    this.scopes = new Scopes(this.nodes);
    this.isTypeScript = isTypeScript(path);
  }

  /** Takes the place of any earlier change within the range. */
  replace(start: number, end: number, text: string): void {
    this.#edits = this.#edits.filter((edit) => edit.start < start || edit.end > end);
    this.#edits.push({ start, end, text });
  }

  /** The text of a range, with the changes made within it. */
  slice(start = 0, end = this.text.length): string {
    const edits = this.#edits.filter((edit) => edit.start >= start && edit.end <= end);
    let [text, position] = ["", start];
    for (const edit of edits.sort((one, other) => one.start - other.start)) {
      text += this.text.slice(position, edit.start) + edit.text;
      position = edit.end;
    }
    return text + this.text.slice(position, end);
  }

  /** The node's text, in brackets if it could not stand as an argument without them. */
  textOf(node: Node): string {
    const text = this.slice(startOf(node), endOf(node));
    return node.type === "SequenceExpression" ? `(${text})` : text;
  }

  commentsIn(start: number, end: number): Comment[] {
    return this.comments.filter((one) => startOf(one) >= start && endOf(one) <= end);
  }

  /** The file as changed, parsed anew. */
  changed(): Source {
    return this.#edits.length === 0 ? this : new Source(this.slice(), this.path);
  }
}
