import { DEFAULT_MAX_LINES, settings, type Settings } from "../report/layout/settings.js";
import { requireFunction, requireInteger, requireOptions } from "./mistakes.js";

/**
 * Changes how failure messages are written. A key that is left out keeps its setting, and
 * `undefined` restores the default.
 * @returns The settings as they were, to pass back later.
 */
export function configure(changes: Settings): Settings {
  requireOptions("changes", changes, ["maxLines", "render"]);
  const before = { ...settings };
  const { maxLines = DEFAULT_MAX_LINES, render } = { ...before, ...changes };
  requireInteger("maxLines", maxLines, 1);
  if (render !== undefined) requireFunction("render", render);
  Object.assign(settings, { maxLines, render });
  return before;
}
