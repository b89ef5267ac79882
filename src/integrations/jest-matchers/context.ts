import { isMap, isSet } from "../../equality/kinds.js";
import { equals, type Tester } from "./equals.js";
import { iterableEquality } from "./testers.js";
import { utils, type JestUtils } from "./matcher-utils.js";

/** The `this` of a Jest matcher, as far as `fromJest` offers it. */
export interface JestContext {
  /** Whether the negated form is being asked. */
  readonly isNot: boolean;
  /** Always empty, since there is no `.resolves` or `.rejects`. */
  readonly promise: string;
  /** Always empty. */
  readonly customTesters: Tester[];
  /** Equality as Jest means it, with asymmetric matchers on either side. */
  readonly equals: (a: unknown, b: unknown, testers?: Tester[], isStrict?: boolean) => boolean;
  /** Jest's tools for messages, without colours or hints. */
  readonly utils: JestUtils;
}

/** What one run of a matcher is told, and what it was seen to do. */
export interface Watch {
  isNot: boolean;
  /** Whether `equals` tells Sets and Maps apart by their members, which Jest's does not. */
  readonly seesMembers: boolean;
  readIsNot: boolean;
  overlookedMembers: boolean;
}

export function contextFor(watch: Watch): JestContext {
  const byMembers: Tester = (a, b, testers) => {
    if (!(isSet(a) || isMap(a)) || !(isSet(b) || isMap(b)) || isSet(a) !== isSet(b)) {
      return undefined;
    }
    if (iterableEquality(a, b, testers) !== false) return undefined;
    watch.overlookedMembers = true;
    return watch.seesMembers ? false : undefined;
  };
  return {
    get isNot(): boolean {
      watch.readIsNot = true;
      return watch.isNot;
    },
    promise: "",
    customTesters: [],
    equals: (a, b, testers, isStrict) => equals(a, b, [...(testers ?? []), byMembers], isStrict),
    utils,
  };
}
