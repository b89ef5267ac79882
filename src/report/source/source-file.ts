import jsTokens from "js-tokens";
import { nodeModule } from "../../runtime/node-module.js";
import type { Position } from "./call-site.js";

/** A token that is neither white space nor a comment. */
export interface Token {
  readonly type: string;
  readonly value: string;
  readonly line: number;
  readonly column: number;
  /** What separates it from the token before. */
  readonly gap: "" | " " | "\n";
}

interface Place {
  readonly tokens: Token[];
  readonly index: number;
  readonly isEdited: boolean;
}

interface DenoHost {
  Deno?: { permissions: { querySync(request: object): { state: string } } };
}

const MAX_FILE_BYTES = 2_000_000;
const JSX_FILE = /\.[jt]sx(?:$|[?#])/;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const LOADED_AT = Date.now();

// Failures come in runs from one file, as in `softly` and `eventually`.
let last: { text: string; tokens: Token[] } | undefined;

/** The tokens of the file at a position, and the index of the one there. May throw. */
export function tokensAt(position: Position): Place | undefined {
  const source = read(position.file);
  if (!source) return undefined;
  const { text, isEdited } = source;
  if (last?.text !== text) last = { text, tokens: tokenize(text, JSX_FILE.test(position.file)) };
  // Some tools count a byte-order mark as a column, and some do not.
  const slack = position.line === 1 && text.startsWith("\ufeff") ? 1 : 0;
  const index = last.tokens.findLastIndex(
    ({ line, column }) =>
      line === position.line && column <= position.column && column >= position.column - slack,
  );
  return index < 0 ? undefined : { tokens: last.tokens, index, isEdited };
}

function read(file: string): { text: string; isEdited: boolean } | undefined {
  const [fs, url] = [nodeModule("fs"), nodeModule("url")];
  if (!fs || !url) return undefined;
  const path = file.startsWith("file:") ? url.fileURLToPath(file) : file;
  if (!mayRead(path)) return undefined;
  const stats = fs.statSync(path);
  if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
  // A file that the run itself has made is taken to be loaded after it was written.
  const isEdited = stats.birthtimeMs < LOADED_AT && stats.mtimeMs > LOADED_AT + 1;
  return { text: fs.readFileSync(path, "utf8"), isEdited };
}

/** Deno would stop to ask the user. */
function mayRead(path: string): boolean {
  const permissions = (globalThis as DenoHost).Deno?.permissions;
  return !permissions || permissions.querySync({ name: "read", path }).state === "granted";
}

function tokenize(text: string, jsx: boolean): Token[] {
  const tokens: Token[] = [];
  let [line, column] = [1, 1];
  let gap = "" as Token["gap"];
  for (const { type, value } of jsTokens(text.replace(/^\ufeff/, ""), { jsx })) {
    const lines = value.split(LINE_BREAK);
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) {
      gap = lines.length > 1 || gap === "\n" ? "\n" : " ";
    } else {
      tokens.push({ type, value, line, column, gap });
      gap = "";
    }
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + (lines.at(-1) as string).length;
  }
  return tokens;
}
