import "clearshould";
import { a, typeOf } from "../support/exact.js";
import type { Registered } from "../support/registered.js";

typeOf(a<Registered>()).is<never>();
// @ts-expect-error
"a".shouldEqual("a");
// @ts-expect-error
({}).shouldEqual({});
