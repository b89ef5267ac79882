import "clearshould/register/array";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

[1].shouldContain(1);
typeOf(a<Registered>()).is<"array">();
