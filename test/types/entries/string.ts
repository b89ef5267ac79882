import "clearshould/register/string";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

"a".shouldBeBlank();
typeOf(a<Registered>()).is<"string">();
