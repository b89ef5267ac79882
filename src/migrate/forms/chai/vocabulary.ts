import type { Vocabulary } from "../form.js";
import { core } from "./core.js";
import { errors } from "./errors.js";
import { members } from "./members.js";
import { promises } from "./promises.js";
import { properties } from "./properties.js";
import { spies } from "./spies.js";

export const chai: Vocabulary = {
  forms: new Map([...core, ...members, ...properties, ...errors, ...promises, ...spies]),
  fillers: "to be been is and has have with that which at of same but does still also a an".split(
    " ",
  ),
  flags: {
    ...{ deep: "deep", nested: "nested", own: "own", ordered: "ordered", any: "any", all: "all" },
    ...{ include: "include", includes: "include", contain: "include", contains: "include" },
    ...{ length: "length", lengthOf: "length", ownProperty: "own", haveOwnProperty: "own" },
  },
  negationLasts: true,
  checksOnRead: true,
  takesMessages: true,
};
