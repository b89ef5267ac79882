import "clearshould/register/boolean";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

true.shouldBeTrue();
typeOf(a<Registered>()).is<"boolean">();
