import * as c from "clearshould";
import { ensure, that } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { user, users, type Shape, type User } from "../support/shop.js";

// A subject that may be missing has the methods of its other types, and narrows after them
typeOf(that(user.email).shouldBeginWith("a").value).is<string>();
typeOf(that(user.email).shouldNotBeEmpty().should(c.beginWith("a")).value).is<string>();
typeOf(that(a<number | null>()).shouldBePositive().value).is<number>();
typeOf(that(a<boolean | undefined>()).shouldBeTrue().value).is<boolean>();
typeOf(that(a<Date | null | undefined>()).shouldHaveYear(2024).value).is<Date>();
typeOf(that(a<string | string[] | null>()).shouldHaveLength(1).value).is<string | string[]>();
typeOf(that("a".match(/a/)).shouldHaveLength(1).shouldContain("a").value).is<RegExpMatchArray>();
typeOf(that(users.get(1)).shouldMatchFields({ age: 1 }).value).is<User>();
typeOf(that(users.get(1)).get("name").value).is<string>();
typeOf(that(a<User[] | undefined>()).shouldSatisfyForAny((u) => u.age > 1).value).is<User[]>();
typeOf(that(a<(1 | null)[] | undefined>()).shouldSatisfyForAll(c.beSome()).value).is<1[]>();
typeOf(that(a<Map<string, 1> | null>()).shouldContain("a", 1).value).is<Map<string, 1>>();
typeOf(that(a<Map<number, Date> | null>()).keys().value).is<number[]>();
typeOf(that(a<Set<Date> | null>()).values().value).is<Date[]>();
typeOf(that(a<(() => 1) | undefined>()).shouldNotThrow().value).is<1>();
typeOf((await that(a<Promise<1> | undefined>()).shouldResolve()).value).is<1>();
typeOf(that(a<{ ok: true; value: 1 } | undefined>()).shouldBeOk().value).is<1>();
that(a<number | undefined>()).shouldBeGreaterThan(1);
that(a<((to: string) => void) | undefined>()).shouldHaveBeenCalledWith("a");
that(a<User[] | null>()).shouldBeSortedAscending((u) => u.age).shouldBeSortedBy((x, y) => x.age - y.age);

// What can pass on a missing value does not narrow
typeOf(that(user.email).shouldNotEqual("a").shouldNotBeIn(["a"]).value).is<string | undefined>();

// @ts-expect-error
that(user.email).shouldSatisfy((email) => email.length > 0);
// @ts-expect-error
that(user.email).shouldBePositive();
// @ts-expect-error
that(a<number[] | undefined>()).shouldContain("a");
// @ts-expect-error
that(a<number | undefined>()).shouldBeGreaterThan("a");
// @ts-expect-error
that(users.get(1)).shouldMatchFields({ nmae: "a" });

// A variable that only a callback assigns
that(a<undefined>()).shouldEqual("a").shouldBeSameAs(user).shouldBeIn([1]).should(c.equal("a"));
that(a<null>()).shouldEqual({ id: 1 }).shouldNotEqual(1);

// ensure narrows the variable itself
const found = users.get(1);
ensure(found, c.beSome());
export const name: string = found.name;
const body = a<unknown>();
ensure(body, c.beInstanceOf(Date));
typeOf(body).is<Date>();
const shape = a<Shape>();
ensure(shape, (one): one is Extract<Shape, { kind: "circle" }> => one.kind === "circle");
typeOf(shape.radius).is<number>();
// @ts-expect-error Only a guard narrows.
ensure(a<number>(), c.bePositive());
