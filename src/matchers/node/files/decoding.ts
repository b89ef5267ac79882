import type { Buffer } from "node:buffer";
import { TextDecoder } from "node:util";
import { outOfRange, requireString } from "../../../core/mistakes.js";
import { note, type Fact } from "../../../report/layout/facts.js";
import { grouped, sliceWhole } from "../../../report/printing/words.js";
import { attempt } from "../../../runtime/values.js";

/** Why some bytes are not text. */
export interface Undecodable {
  readonly reason: string;
  readonly facts: () => Fact[];
}

// UTF-32's little-endian mark begins with UTF-16's, so it comes first.
const MARKS = [
  { encoding: "utf-32", bytes: [0xff, 0xfe, 0, 0] },
  { encoding: "utf-32", bytes: [0, 0, 0xfe, 0xff] },
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

const CONTEXT_LENGTH = 20;

/** The standard name of an encoding that `fs` or `TextDecoder` knows. */
export function requireEncoding(name: string, label: unknown): string {
  requireString(name, label);
  // To TextDecoder, these two are other names for windows-1252.
  if (/^(?:latin-?1|iso-?8859-1|binary)$/i.test(label)) return "latin1";
  if (/^(?:us-)?ascii$/i.test(label)) return "ascii";
  const found = attempt(() => new TextDecoder(label.replace(/^(utf|ucs)(?=\d)/i, "$1-")).encoding);
  if (!found.threw) return found.value;
  throw outOfRange(name, 'a text encoding, such as "utf-8", "utf-16le" or "latin1"', label);
}

/** By the byte-order mark, which is dropped; else by the encoding; else as UTF-8. */
export function decode(bytes: Buffer, encoding: string | undefined): string | Undecodable {
  const mark = MARKS.find((known) => known.bytes.every((byte, index) => bytes[index] === byte));
  if (mark?.encoding === "utf-32") {
    return { reason: "it is UTF-32", facts: () => [note("haveBytes reads any file")] };
  }
  if (mark) return decodeAs(bytes.subarray(mark.bytes.length), mark.encoding, []);
  if (encoding) return decodeAs(bytes, encoding, []);
  // Unmarked UTF-16 is often valid UTF-8, in which no word would ever be found.
  if (bytes.includes(0)) {
    return {
      reason: "it holds NUL bytes, as binary data and unmarked UTF-16 do",
      facts: () => [note('if it is text, name its encoding, as in { encoding: "utf-16le" }')],
    };
  }
  const advice = note('if it is text, name its encoding, as in { encoding: "latin1" }');
  return decodeAs(bytes, "utf-8", [advice]);
}

function decodeAs(bytes: Buffer, encoding: string, advice: Fact[]): string | Undecodable {
  return (
    textOf(bytes, encoding, true) ?? {
      reason: `it is not valid ${encoding.toUpperCase()}`,
      facts: () => [placeAfter(validStart(bytes, encoding)), ...advice],
    }
  );
}

/** Unless the bytes are whole, they may end inside a character. */
function textOf(bytes: Buffer, encoding: string, isWhole: boolean): string | undefined {
  if (encoding === "ascii" && bytes.some((byte) => byte > 0x7f)) return undefined;
  if (encoding === "ascii" || encoding === "latin1") return bytes.toString("latin1");
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // Streaming also avoids a shortcut in some versions of Node, which misreads windows-1252.
  const text = attempt(
    () => decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : ""),
  );
  return text.threw ? undefined : text.value;
}

/** The text before the first bad byte, by bisection, since a decoder does not say where it is. */
function validStart(bytes: Buffer, encoding: string): string {
  let [good, bad, text] = [0, bytes.length + 1, ""];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    const start = textOf(bytes.subarray(0, middle), encoding, false);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  return text;
}

function placeAfter(text: string): Fact {
  const lines = text.split(/\r\n?|\n/);
  const last = lines.at(-1) as string;
  const line = `line ${grouped(lines.length)}`;
  if (last === "") return { label: `at the start of ${line}` };
  const value = sliceWhole(last, Math.max(0, last.length - CONTEXT_LENGTH), last.length);
  return { label: `in ${line}, after`, value };
}
