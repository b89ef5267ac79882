/** A file's text, and the way back to bytes like those that it came from. */
export interface Decoded {
  readonly text: string;
  readonly encode: (text: string) => Buffer;
}

const MARK = "\uFEFF";

const ENCODINGS = {
  "utf-16le": (text: string): Buffer => Buffer.from(text, "utf16le"),
  "utf-16be": (text: string): Buffer => Buffer.from(text, "utf16le").swap16(),
  "utf-8": (text: string): Buffer => Buffer.from(text),
};

/** Reads UTF-8, or UTF-16 that has its byte-order mark. Any other code page would be a guess. */
export function decode(bytes: Buffer): Decoded {
  const marked = Object.entries(ENCODINGS).find(([, write]) =>
    write(MARK).every((byte, index) => bytes[index] === byte),
  );
  const [name, write] = marked ?? ["utf-8", ENCODINGS["utf-8"]];
  const encode = (text: string): Buffer => write(marked ? MARK + text : text);
  const text = new TextDecoder(name).decode(bytes);
  if (bytes[0] === 0 || text.charAt(1) === "\0" || text.startsWith("\0")) {
    throw new Error("it is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8");
  }
  if (!encode(text).equals(bytes)) {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new Error(`line ${line} is not valid ${name.toUpperCase()}; save the file as UTF-8`);
  }
  return { text, encode };
}
