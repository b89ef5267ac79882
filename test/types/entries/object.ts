import "clearshould/register/object";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

({ a: 1 }).shouldEqual({ a: 1 });
typeOf(a<Registered>()).is<never>();
