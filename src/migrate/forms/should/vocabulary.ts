import type { Vocabulary } from "../form.js";
import { errors } from "./errors.js";
import { objects } from "./objects.js";
import { values } from "./values.js";

export const should: Vocabulary = {
  forms: new Map([...values, ...objects, ...errors]),
  fillers: "an of a and be been has have with is which the it".split(" "),
  flags: {},
  negationLasts: false,
  takesMessages: true,
};
