import "clearshould/register/number";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

(1).shouldBeNaN();
typeOf(a<Registered>()).is<"number">();
