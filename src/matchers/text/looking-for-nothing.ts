import { checksNothing, strictMode } from "../../core/settings/strict-mode.js";
import type { Verdict } from "../../core/judging/verdict.js";

/** In strict mode, the verdict on a search for an empty text or list, which no subject can change. */
export function ifNothingToFind(wanted: string | readonly unknown[]): Verdict | undefined {
  if (wanted.length > 0 || !strictMode.isOn) return undefined;
  const what = typeof wanted === "string" ? "text" : "list";
  return checksNothing(
    `the ${what} to look for is empty`,
    `give a ${what} that is not empty, or use beEmpty() if the subject should be`,
  );
}
