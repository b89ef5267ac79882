import "clearshould/register/date";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

new Date().shouldHaveYear(1);
typeOf(a<Registered>()).is<"date">();
