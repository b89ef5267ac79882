import { that } from "clearshould";
import { a } from "./exact.js";
import { load } from "./shop.js";

that(load()).shouldBeSome(); // struck
that(load()).shouldNotBeNone(); // struck
that(load()).shouldBeDefined(); // struck
that(load()).shouldNotBeUndefined(); // struck
that(load()).shouldNotBeNull(); // struck
that(load()).shouldBeTruthy(); // struck
that(load()).shouldNotBeFalsy(); // struck

that(await load()).shouldBeSome();
that(load()).shouldBeInstanceOf(Promise);
that(load).shouldBeSome();
that(a<Promise<1> | undefined>()).shouldBeSome();
that(a<any>()).shouldBeSome();
that(a<unknown>()).shouldBeSome();
