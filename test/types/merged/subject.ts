import * as c from "clearshould";
import { extend, that, type Assertions, type Holding, type Matcher } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { order, user, type Order, type User } from "../support/shop.js";

const beOlderThan = (age: number): Matcher<User> => c.matchFields({ age: c.beGreaterThan(age) });
const bePaid = (): Matcher<Order> => c.matchFields({ id: /paid/ });
extend({ beOlderThan, bePaid });

declare module "clearshould" {
  interface Subject<T> extends Assertions<{ beOlderThan: typeof beOlderThan }> {
    shouldBePaid<S extends Holding<Order>>(this: S): S;
  }
}

typeOf(that(user).shouldBeOlderThan(1).shouldNotBeOlderThan(99).value).is<User>();
that(a<User | null>()).shouldBeSome().shouldBeOlderThan(1);
that(a<any>()).shouldBeOlderThan(1);
that(order).shouldBePaid().get("id");
// @ts-expect-error
that(user).shouldBeOlderThan("1");
// @ts-expect-error
that(order).shouldBeOlderThan(1);
// @ts-expect-error
that(a<User | null>()).shouldBeOlderThan(1);
// @ts-expect-error
that(user).shouldBePaid();
// @ts-expect-error
extend({ bePaid: bePaid() });

// Steps
const haveAnId = () => c.defineStep(bePaid(), (paid) => paid.id);
declare module "clearshould" {
  interface Subject<T> extends Assertions<{ haveAnId: typeof haveAnId }> {}
}
typeOf(that(order).shouldHaveAnId().shouldBeginWith("a").value).is<string>();
typeOf(that(order).shouldNotHaveAnId().value).is<Order>();
// @ts-expect-error
that(user).shouldHaveAnId();
// @ts-expect-error
that(a<Order | undefined>()).shouldHaveAnId();
