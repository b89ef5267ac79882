import { clip, count, sliceWhole } from "./words.js";

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const CONTEXT_BEFORE = 30;
const EXCERPT_WIDTH = 80;
const KEY_WIDTH = 40;

/** How far past its index an excerpt goes. */
export const EXCERPT_REACH: number = EXCERPT_WIDTH - CONTEXT_BEFORE;
/** However little room is left, this much of a text is shown. */
export const MIN_TEXT_WIDTH = 24;

// Built on first use: compiling Unicode classes would slow down every import.
let invisible: RegExp | undefined;

/** Escapes all that cannot be seen or could move the cursor, so that data cannot forge a line. */
function escapeInvisible(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  invisible ??= new RegExp(String.raw`(?! )[\p{C}\p{Z}\p{DI}\u0300-\u036f\u2800]`, "gu");
  return text.replace(invisible, escapeCharacter);
}

/** Words that need no quotes, made safe and cut to size. */
export function oneLine(text: string, width: number): string {
  return clip(escapeInvisible(clip(text, 2 * width)), width);
}

export function escapeNonAscii(text: string): string {
  return text.replace(/[^ -~\u2026]/gu, escapeCharacter);
}

/** A string literal of about `width` characters at most, which says how much it leaves out. */
export function quote(text: string, width: number): string {
  let kept = sliceWhole(text, 0, width);
  // Escapes take up to ten times the room.
  while (kept.length > 8 && literal(kept).length > width + 2) {
    kept = sliceWhole(kept, 0, Math.floor(kept.length * 0.8));
  }
  if (kept.length === text.length) return literal(text);
  return `${literal(kept)}… (${count(text.length - kept.length, "more character")})`;
}

/** A key as an object literal would have it. */
export function printKey(key: PropertyKey): string {
  if (typeof key === "symbol") return `[${oneLine(String(key), KEY_WIDTH)}]`;
  return isIdentifier(key) ? key : quote(String(key), KEY_WIDTH);
}

export function isIdentifier(key: PropertyKey): key is string {
  return typeof key === "string" && /^[A-Za-z_$][\w$]{0,59}$/.test(key);
}

/** The part of a long text around an index; a short text whole. */
export function excerpt(text: string, index: number): string {
  if (text.length <= EXCERPT_WIDTH && literal(text).length <= 2 * EXCERPT_WIDTH) {
    return literal(text);
  }
  const around = (share: number): string => {
    const start = Math.max(0, index - CONTEXT_BEFORE * share);
    const end = start + EXCERPT_WIDTH * share;
    const shown = literal(sliceWhole(text, start, end));
    return `${start > 0 ? "…" : ""}${shown}${end < text.length ? "…" : ""}`;
  };
  const wide = around(1);
  const shown = wide.length <= 2 * EXCERPT_WIDTH ? wide : around(0.2);
  return `${shown} (${count(text.length, "character")})`;
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

function literal(text: string): string {
  return `"${escapeInvisible(text.replace(/["\\]/g, "\\$&"))}"`;
}

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16);
  return (
    SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`)
  );
}
