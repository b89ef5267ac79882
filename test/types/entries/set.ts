import "clearshould/register/set";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

new Set([1]).shouldContain(1);
typeOf(a<Registered>()).is<"set">();
