import "clearshould/register/bigint";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

1n.shouldBeOdd();
typeOf(a<Registered>()).is<"bigint">();
