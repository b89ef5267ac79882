import type { Vocabulary } from "../form.js";
import { errors } from "./errors.js";
import { objects } from "./objects.js";
import { spies } from "./spies.js";
import { values } from "./values.js";

/** Jest's and Vitest's. A global `expect` may be either, so each form must be safe for both. */
export const jest: Vocabulary = {
  forms: new Map([...values, ...objects, ...errors, ...spies]),
  fillers: [],
  flags: {},
  negationLasts: false,
  takesMessages: false,
};
