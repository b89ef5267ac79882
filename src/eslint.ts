/**
 * An ESLint plugin that finds assertions that check nothing. It needs no type information.
 * @module clearshould/eslint
 */

import { noFloatingAssertion } from "./integrations/eslint/no-floating-assertion.js";
import { noOptionalAssertion } from "./integrations/eslint/no-optional-assertion.js";
import { noReturnedAssertion } from "./integrations/eslint/no-returned-assertion.js";
import { noUncalledAssertion } from "./integrations/eslint/no-uncalled-assertion.js";
import { noUnusedSubject } from "./integrations/eslint/no-unused-subject.js";

// These types name none of ESLint's, so that they fit each of its versions and need no package.

/** The names of the rules. */
export type RuleName =
  | "no-floating-assertion"
  | "no-optional-assertion"
  | "no-returned-assertion"
  | "no-uncalled-assertion"
  | "no-unused-subject";

/** One rule, for ESLint to run. */
export interface LintRule {
  /** Called by ESLint for each file. */
  create(context: unknown): Record<string, (node: unknown) => void>;
}

/** One object of a flat config. */
export interface FlatConfig {
  /** The name that ESLint shows for it. */
  readonly name: string;
  /** The plugin, under the name that its rules go by. */
  readonly plugins: { readonly clearshould: Plugin };
  /** Every rule, as an error. */
  readonly rules: Readonly<Record<`clearshould/${RuleName}`, "error">>;
}

/** The plugin. */
export interface Plugin {
  /** What ESLint knows the plugin by. */
  readonly meta: { readonly name: string };
  /** The rules by name. */
  readonly rules: Readonly<Record<RuleName, LintRule>>;
  /** `recommended` turns every rule on. */
  readonly configs: { readonly recommended: FlatConfig };
}

const rules = {
  "no-floating-assertion": noFloatingAssertion,
  "no-optional-assertion": noOptionalAssertion,
  "no-returned-assertion": noReturnedAssertion,
  "no-uncalled-assertion": noUncalledAssertion,
  "no-unused-subject": noUnusedSubject,
} satisfies Record<RuleName, unknown> as Record<RuleName, unknown> as Plugin["rules"];

const configs = {} as { recommended: FlatConfig };

/** The plugin. Put its `configs.recommended` in a flat config. */
const plugin: Plugin = { meta: { name: "clearshould" }, rules, configs };

configs.recommended = {
  name: "clearshould/recommended",
  plugins: { clearshould: plugin },
  rules: {
    "clearshould/no-floating-assertion": "error",
    "clearshould/no-optional-assertion": "error",
    "clearshould/no-returned-assertion": "error",
    "clearshould/no-uncalled-assertion": "error",
    "clearshould/no-unused-subject": "error",
  },
};

export default plugin;
