import "clearshould/register/map";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

new Map([[1, 2]]).shouldContainKey(1);
typeOf(a<Registered>()).is<"map">();
