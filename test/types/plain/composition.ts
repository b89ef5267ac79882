import * as c from "clearshould";
import { MatchersBuilder, that, type Matcher } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { stock, user, type User } from "../support/shop.js";

const password = MatchersBuilder.startBuildingWithInverted(c.beEmpty())
  .push(c.haveAtLeastLength(10))
  .push(c.containADigit())
  .pushInverted(c.containIgnoringCase("pass"))
  .combineAsAnd();
export const asText: Matcher<string> = password;
that("a").should(password).should(c.not(password));
// @ts-expect-error
that(["a"]).should(password);

const adult = MatchersBuilder.startBuilding<User>(c.beSome())
  .push(c.matchFields({ age: c.beGreaterThan(17) }))
  .push(c.satisfy((u) => u.tags.length > 0))
  .combineAsOr("be an adult");
typeOf(adult).is<Matcher<User>>();
// @ts-expect-error
MatchersBuilder.startBuilding(adult).push(c.matchFields({ agee: 1 }));
// @ts-expect-error
that("a").should(MatchersBuilder.startBuilding(c.beBlank()).push(c.bePositive()).combineAsAnd());

// Parts that accept different types
const text = c.allOf(c.not(c.beEmpty()), c.haveLength(1), c.beginWith("a"), c.contain("a"));
const list = c.allOf(c.haveLength(1), c.haveSize(1), c.beSortedAscending());
const count = c.anyOf(c.bePositive(), c.beNaN(), c.equal(0));
that("a").should(text);
that([1]).should(list);
that(1).should(count);
that([1]).should(c.allOf(c.haveLength(1), c.haveSize(1), c.contain(1), c.beSortedAscending()));
that("a").should(c.anyOf(c.beEmpty(), c.allOf(c.beUpperCase(), c.haveLength(2))));
that(1).should(c.allOf(...[c.bePositive(), c.beOdd()]));
that(user).should(c.allOf(c.matchFields({ age: 1 }), c.satisfy((u) => u.age > 1)));
// @ts-expect-error
that(["a"]).should(text);
// @ts-expect-error
that(new Set([1])).should(list);
// @ts-expect-error
that("1").should(count);
// @ts-expect-error
that("a").should(c.allOf(c.beBlank(), c.bePositive()));

// In an "or", one passing part decides, so each member of a union needs only one part
that(user.email).should(c.anyOf(c.beUndefined(), c.endWith(".org")));
that(a<string | number>()).should(c.anyOf(c.beBlank(), c.beZero()));
// @ts-expect-error
that(true).should(c.anyOf(c.beBlank(), c.beZero()));

// The subject types the arguments of a matcher
that(user).should(c.mapped((u) => u.name, c.beginWith("K")));
that(user).should(c.mapped((u) => u.tags, c.contain("a")));
that([user]).should(c.beSortedBy((x, y) => x.age - y.age));
that([user]).should(c.satisfyForAll((u) => u.age > 1));
that([[1]]).should(c.satisfyForAll(c.satisfyForAny((n) => n > 1)));
that(stock).should(c.contain("a", 1)).should(c.containKey("a")).should(c.containAll([["a", 1]]));
that("a").should(c.equal("b")).should(c.beIn("abc")).should(c.beGreaterThan("A"));
that(a<string | undefined>()).should(c.equal("a"));
that(a<boolean>()).should(c.equal(true));
that([1]).should(c.haveMax(1)).should(c.matchElements([c.bePositive()]));
// @ts-expect-error
that(user).should(c.mapped((u) => u.name, c.bePositive()));
// @ts-expect-error
that(1).should(c.equal("1"));
// @ts-expect-error
that(user.role).shouldNot(c.equal("admn"));
// @ts-expect-error
that([1]).shouldNot(c.contain("a"));
// @ts-expect-error
that([1]).should(c.containAll("ab"));
// @ts-expect-error
that(stock).should(c.containKey(1));
// @ts-expect-error
that("a").should(c.beGreaterThan(1));
// @ts-expect-error
c.beCloseTo(1, 2);
// @ts-expect-error
c.beInInclusiveRange(1, "z");

// Matchers of one's own
const even: Matcher<number> = {
  test: (n) => ({ passed: n % 2 === 0, failureMessage: "odd", invertedFailureMessage: "even" }),
};
const square = c.defineMatcher("be a square", (n: number) => n > 0, (n) => [{ label: "root", value: n }]);
typeOf(square).is<Matcher<number>>();
that(4).should(even).should(c.allOf(even, square));
// @ts-expect-error
that(a<number | undefined>()).should(even);

// An annotation types the predicates of a composition that is kept for later
export const short: Matcher<string> = c.allOf(c.haveAtLeastLength(1), c.satisfy((s) => s.startsWith("a")));
