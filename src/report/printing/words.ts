/** 12345 as "12,345", whatever the locale. */
export function grouped(amount: number): string {
  return String(amount).replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ","));
}

/** "1 place", "2 places". */
export function count(amount: number, noun: string): string {
  return `${grouped(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Cuts the middle out of a text that is too long. */
export function clip(text: string, width: number): string {
  if (text.length <= width) return text;
  const tail = Math.floor(width / 4);
  return `${sliceWhole(text, 0, width - tail - 1)}…${sliceWhole(text, text.length - tail, text.length)}`;
}

/** Like `slice`, but leaves out half a surrogate pair at either end. */
export function sliceWhole(text: string, start: number, end: number): string {
  return text.slice(
    splitsPair(text, start) ? start + 1 : start,
    splitsPair(text, end) ? end - 1 : end,
  );
}

export function splitsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}
