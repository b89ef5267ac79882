import "clearshould/register";
import "clearshould/register/object";
import { bePositive, that } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { Money, user, type Json, type Shape, type User } from "../support/shop.js";

typeOf(user.shouldEqual(user).shouldMatchFields({ age: bePositive() })).is<User>();
typeOf(new Money(1).shouldBeInstanceOf(Money).shouldNotEqual(new Money(2))).is<Money>();
typeOf(a<Shape>().shouldSatisfy((shape) => shape.kind === "circle")).is<Shape>();
user
  .shouldNotMatchFields({ age: 1 })
  .shouldNotSatisfy((u) => u.age > 1)
  .shouldNotBeInstanceOf(Map);
a<Record<string, number>>().shouldEqual({ a: 1 });
new Uint8Array(1).shouldEqual(new Uint8Array(1));
[user].shouldMatchFields([{ name: "a" }]).shouldHaveSize(1);
"a".shouldNotEqual("b");
that(user)
  .shouldEqual(user)
  .shouldMatchFields({ address: { zip: 1 } });
typeOf(that(a<unknown>()).shouldBeInstanceOf(Money).value).is<Money>();
// @ts-expect-error
user.shouldMatchFields({ nmae: "a" });
// @ts-expect-error
user.shouldEqual(1);
// @ts-expect-error
user.shouldBeFrozen();
// @ts-expect-error
user.should;

// Ordinary code
export const query: { bool: { should?: string[] } } = { bool: {} };
export const record: Record<string, number> = { a: 1 };
export const json: Json = { a: [1] };
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export const anything: Object[] = [1, "a", true, 1n, [1], new Map(), new Date(), user, () => 1];
typeOf(a<keyof User & `should${string}`>()).is<never>();
