import { beginWith, bePositive, matchFields, satisfyForAll, that, type That } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { load, order, parse, stock, user, users, type Json, type User } from "../support/shop.js";

// The headline examples
export const name: string = that(users.get(7)).shouldBeSome().map((u) => u.name).shouldBeginWith("K").value;
that(order).shouldMatchFields({ id: beginWith("REV"), lines: satisfyForAll(matchFields({ qty: bePositive() })) });
that(() => parse("{")).shouldThrow(SyntaxError).get("message").shouldContain("JSON");
(await that(load()).shouldResolve()).shouldHaveSize(3);
that(stock, "stock after the sale").keys().shouldContainExactlyInAnyOrder(["a", "b"]);

// Each type has its own methods
typeOf(that("a").shouldContain("a").shouldHaveLength(1).shouldBeLessThan("b").value).is<string>();
typeOf(that(1).shouldBeCloseTo(1).shouldBeOdd().shouldBeLessThan(2n).value).is<number>();
that(1n).shouldBePositive().shouldBeGreaterThan(0);
that(a<boolean>()).shouldBeTrue();
that(new Date()).shouldHaveYear(2024).shouldBeCloseTo(new Date(), { milliseconds: 1 });
that([1]).shouldContain(1).shouldHaveLength(1).shouldBeSortedAscending().shouldHaveMax(1);
that(["a"]).shouldBeEqualIgnoringCase(["A"]);
that(a<ReadonlySet<string>>()).shouldContain("a").shouldHaveSize(1);
that(a<ReadonlyMap<string, number>>()).shouldContain("a", 1).shouldContainKey("a");
that(stock).shouldContainExactlyInOrder([["a", 1]]);
that(new Uint8Array(1)).shouldContain(0).shouldHaveLength(1).shouldBeSortedAscending();
that(stock.values()).shouldContain(1).shouldHaveSize(1);
that(a<Generator<User>>()).shouldSatisfyForAny((u) => u.age > 1);
that(user).shouldBeFrozen().shouldHaveProperty("address.city", /a/);
that(null).shouldBeNull();
that(undefined).shouldEqual(undefined);
that(Symbol()).shouldBeOfType("symbol");

// And no others
// @ts-expect-error
that(1).shouldBeginWith("1");
// @ts-expect-error
that("a").shouldBePositive();
// @ts-expect-error
that("a").shouldHaveSize(1);
// @ts-expect-error
that("a").shouldBeGreaterThan(1);
// @ts-expect-error
that(1n).shouldBeNaN();
// @ts-expect-error
that(null).shouldNotBeEmpty();
// @ts-expect-error
that(42).shouldThrow(TypeError);
// @ts-expect-error
that(42).shouldResolve();
// @ts-expect-error
that(new Set([1])).shouldHaveLength(1);
// @ts-expect-error
that([1]).shouldContain("a");
// @ts-expect-error
that([1]).shouldContainKey(0);
// @ts-expect-error
that([{ a: 1 }]).shouldBeSortedAscending();
// @ts-expect-error
that(stock).shouldContain("a");
// @ts-expect-error
that(stock).shouldContainKey(1);
// @ts-expect-error
that("a").should(bePositive());
// @ts-expect-error
that("a").should(beginWith);
// @ts-expect-error
that("a").should(/a/);
// @ts-expect-error
that(user).then;
// @ts-expect-error
that(load()).then;

// A union has what all its members have
that(a<string[] | Set<string>>()).shouldContain("a");
that(a<string[] | number[]>()).shouldContain("a").shouldContain(1);
that(a<string | string[]>()).shouldHaveLength(1).shouldNotBeEmpty();
that(a<number | bigint>()).shouldBePositive();
that(a<string | undefined>()).shouldEqual("a").shouldEqual(undefined);
that(user.role).shouldEqual("admin").shouldBeginWith("a").shouldBeIn(["admin", "guest"]);
// @ts-expect-error
that(user.role).shouldEqual("admn");
// @ts-expect-error
that(user.email).should(beginWith("a"));
// @ts-expect-error
that(a<string | number>()).shouldBePositive();

// Equality
that({ id: 1, tags: ["a"] } as const).shouldNotEqual({ id: 2, tags: ["b", "c"] });
that(a<Json>()).shouldEqual({ a: [1, { b: null }] });
that(user).shouldEqual({ name: "a" }, { ignoreKeys: ["age"] });
that([]).shouldEqual([]).shouldBeEmpty();
// @ts-expect-error
that(user).shouldEqual({ name: "a" });
// @ts-expect-error
that({ id: 1 }).shouldEqual({ id: "1" });
// @ts-expect-error
that(load()).shouldEqual([user]);

// unknown takes any expectation, and has more methods once it is narrowed
that(a<unknown>()).shouldEqual({ a: 1 }).shouldBeIn([1, "a"]).shouldHaveProperty("a");
that(a<unknown>()).shouldMatchFields({ a: bePositive() });
that(a<unknown>()).should(matchFields({ a: 1 }));
that(a<unknown>()).get("a").shouldBeOfType("string").shouldBeginWith("a");
that(a<unknown>()).shouldBeInstanceOf(Array).shouldContain(1);
that(a<unknown>()).shouldBeOfType("object").get("a").shouldEqual(1);
that(a<unknown>()).shouldBeSome().get("a").shouldEqual(1);
// @ts-expect-error
that(a<unknown>()).shouldBeginWith("a");

// any has every method
const loose = that(a<any>());
loose.shouldBeginWith("a").shouldBePositive().shouldBeTrue().shouldHaveYear(1).shouldHaveSize(1);
loose.shouldContain("a").shouldContain(1).shouldContain("key", 1).shouldContainKey(1);
loose.shouldBeSortedAscending().shouldHaveMax(1).shouldBeGreaterThan(1).shouldBeCloseTo(1);
loose.shouldMatchFields({ a: 1 }).should(beginWith("a")).shouldSatisfy((value) => value.a === 1);
loose.shouldSatisfyForAll(bePositive()).shouldSatisfyForAny((member) => member.a === 1);
loose.shouldBeGreaterThanEqualTo(1, { absolute: 1 }).shouldMatchElements([1, /a/]);
loose.shouldHaveBeenCalledWith(1, "a").shouldThrow();
loose.get("a").get(0).shouldBeginWith("a");
loose.keys().shouldContain("a");
loose.values().shouldContain(1);
loose.shouldBeOk().shouldBeginWith("a");
loose.shouldBeSome().shouldBeginWith("a");
loose.shouldNotThrow().shouldBeginWith("a");
(await loose.shouldResolve()).shouldBeginWith("a");
typeOf(loose.shouldBeOfType("string").value).is<string>();

// The compiler believes that a variable set in a callback is still undefined
that(a<undefined>()).shouldBeSome().shouldBeginWith("a");

// A subject can be passed around
const expectAdult = (subject: That<User>) => subject.get("age").shouldBeGreaterThan(17);
expectAdult(that(user));
