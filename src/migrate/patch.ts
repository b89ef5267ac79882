import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";

/** A lone carriage return would make one line of the file, which a terminal then overwrites. */
const inLines = (text: string): string => text.replace(/\r(?!\n)/g, "\n");

/** The change to a file, as a unified diff. */
export function patchOf(path: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const [from, to] = [inLines(before), inLines(after)];
  return `${createTwoFilesPatch(path, path, from, to, undefined, undefined, options)}\n`;
}
