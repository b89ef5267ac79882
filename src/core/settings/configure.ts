import { project, STRICT } from "../../equality/rules.js";
import type { Failure } from "../../report/layout/facts.js";
import { DEFAULT_MAX_LINES, settings } from "../../report/layout/settings.js";
import { toRules, type EqualOptions } from "./equal-options.js";
import { requireFlag, requireFunction, requireInteger, requireOptions } from "../mistakes.js";
import { strictMode } from "./strict-mode.js";

/** Settings for a whole project. */
export interface Settings {
  /** Fails checks that are true but empty, such as a for-all on an empty collection. */
  readonly strict?: boolean | undefined;
  /** The options of `equal`, for every matcher that compares values. A call's own options win. */
  readonly equality?: EqualOptions | undefined;
  /** The most lines in a message, 60 by default. The message may have 100 characters for each. */
  readonly maxLines?: number | undefined;
  /** Writes the message in place of the built-in renderer. */
  readonly render?: ((failure: Failure) => string) | undefined;
}

/**
 * Changes the settings. A key that is left out keeps its setting, and `undefined` restores the
 * default.
 * @returns The settings as they were, to pass back later.
 */
export function configure(changes: Settings): Settings {
  requireOptions("changes", changes, ["maxLines", "render", "strict", "equality"]);
  const before = current();
  const chosen = <Key extends keyof Settings>(key: Key): Settings[Key] =>
    (key in changes ? changes : before)[key];
  const [render, equality] = [chosen("render"), chosen("equality")];
  const maxLines = chosen("maxLines") === undefined ? DEFAULT_MAX_LINES : chosen("maxLines");
  requireInteger("maxLines", maxLines, 1);
  if (render !== undefined) requireFunction("render", render);
  const isOn = requireFlag("strict", chosen("strict"));
  const rules = equality === undefined ? STRICT : toRules(equality, STRICT, "equality");
  Object.assign(settings, { maxLines, render });
  Object.assign(strictMode, { isOn });
  Object.assign(project, {
    options: equality && { ...equality },
    rules: rules === STRICT ? undefined : rules,
  });
  return before;
}

/** `strict` and `equality` are listed only once they are set, and passed back either way. */
function current(): Settings {
  const listedIfSet = (value: unknown): PropertyDescriptor => ({
    value,
    enumerable: Boolean(value),
    writable: true,
  });
  return Object.defineProperties(
    { ...settings },
    { strict: listedIfSet(strictMode.isOn), equality: listedIfSet(project.options) },
  );
}
