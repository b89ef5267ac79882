import "clearshould/register";
import * as c from "clearshould";
import { that, type Matcher } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { stock, user, type User } from "../support/shop.js";

// The headline examples
"P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
[1, 2, 3].shouldContain(2).shouldBeStrictlyIncreasing();
new Map([["a", 1]]).shouldContainKey("a").shouldHaveSize(1);
"a".shouldNotEqual("b");
// @ts-expect-error
[1].shouldContain("a");
// @ts-expect-error
"a".should(c.bePositive());
// @ts-expect-error
[{ a: 1 }].shouldBeSortedAscending();

// A chain keeps the receiver's type
typeOf(a<string>().shouldBeBlank().should(c.beBlank())).is<string>();
typeOf(user.role.shouldBeginWith("a")).is<"admin" | "guest">();
typeOf(a<number>().shouldBePositive()).is<number>();
typeOf(a<bigint>().shouldBeOdd()).is<bigint>();
typeOf(a<boolean>().shouldBeTrue()).is<boolean>();
typeOf(new Date().shouldHaveYear(1)).is<Date>();
typeOf(a<[string, number]>().shouldContain(1)).is<[string, number]>();
typeOf(a<readonly User[]>().shouldContain(user)).is<readonly User[]>();
typeOf(a<ReadonlySet<string>>().shouldContain("a")).is<ReadonlySet<string>>();
typeOf(a<ReadonlyMap<string, 1>>().shouldContain("a", 1)).is<ReadonlyMap<string, 1>>();
typeOf(a<string[] | number[]>().shouldContain(1).shouldContain("a")).is<string[] | number[]>();
typeOf(a<string[] | Set<string>>().shouldContain("a")).is<string[] | Set<string>>();
typeOf(a<string & { brand: 1 }>().shouldEqual("a")).is<string & { brand: 1 }>();
a<string | number>().shouldEqual(1);
a<string | string[]>().shouldHaveLength(1).shouldNotBeEmpty();

// Literals
(1).shouldNotEqual(2).shouldBeIn([1, 2]).should(c.not(c.equal(2)));
true.shouldNotEqual(false);
"a".should(c.not(c.equal("b"))).shouldNot(c.beIn(["b"])).shouldBeIn("abc");
([1, 2] as const).shouldNotContain(3).shouldNotEqual([2, 1]).shouldBeSortedAscending();
([1, 2] as const).shouldHaveMax(3).shouldMatchElements([c.bePositive(), 2]);
[].shouldBeEmpty().shouldEqual([]);
// @ts-expect-error
user.role.shouldNotEqual("admn");
// @ts-expect-error
a<User["role"][]>().shouldNotContain("admn");

// Arguments follow the receiver
[user].shouldSatisfyForAll((u) => u.age > 1).shouldBeSortedBy((x, y) => x.age - y.age);
[user].shouldSatisfyForAny(c.matchFields({ name: /a/ })).shouldContainAll(new Set([user]));
[new Date()].shouldHaveMin(new Date());
["a"].shouldBeEqualIgnoringCase(["A"]);
stock.shouldContainAll([["a", 1]]).shouldContainExactlyInAnyOrder(stock).shouldEqual(new Map());
a<unknown[]>().shouldContain(1);
a<any[]>().shouldContain(1).shouldBeSortedAscending().shouldHaveMax(1);
(1).shouldBeGreaterThanEqualTo(1, { absolute: 0.1 });
// @ts-expect-error
[user].shouldSatisfyForAny(c.matchFields({ nmae: /a/ }));
// @ts-expect-error
[1].shouldBeEqualIgnoringCase(["1"]);
// @ts-expect-error
[1].shouldHaveMax("a");
// @ts-expect-error
["a"].shouldContainAll("a");
// @ts-expect-error
[1, undefined].shouldBeSortedAscending();
// @ts-expect-error
[1].shouldEqual(new Set([1]));
// @ts-expect-error
stock.shouldContainValue("a");
// @ts-expect-error
"a".shouldEqual(1);
// @ts-expect-error
"a".shouldBeGreaterThanEqualTo("a", { absolute: 1 });
// @ts-expect-error
(1).shouldBeCloseTo(1, 2);
// @ts-expect-error
(1).shouldBeIn("123");
// @ts-expect-error
user.shouldEqual(user);

// that() is as strict as it is without register
// @ts-expect-error
that([{ a: 1 }]).shouldBeSortedAscending();
// @ts-expect-error
that([1]).shouldBeEqualIgnoringCase(["1"]);
// @ts-expect-error
that([1]).shouldContain("a");
// @ts-expect-error
that(user).shouldMatchFields({ tags: new Set(["a"]) });

export function generic<T, K, Text extends string>(items: T[], map: Map<K, T>, key: K, text: Text, matcher: Matcher<T>): Text {
  items.shouldContain(items[0]).shouldEqual(items).shouldSatisfyForAll(matcher);
  map.shouldContainKey(key).shouldContainValue(items[0]);
  return text.shouldEqual(text).shouldBeginWith("a").should(c.beBlank()).shouldSatisfy((t) => t.length > 0);
}

export function constrained<List extends readonly number[]>(list: List): List {
  return list.shouldHaveSize(1).shouldBeSortedAscending().shouldEqual(list).should(c.haveSize(1));
}

// A union of kinds has the methods that they share
a<string | string[]>().shouldContain("a").shouldNotContain("b");
