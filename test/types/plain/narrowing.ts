import * as c from "clearshould";
import { that } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { HttpError, Money, user, type Shape, type User } from "../support/shop.js";

const maybe = that(a<string | null | undefined>());
typeOf(maybe.shouldBeSome().value).is<string>();
typeOf(maybe.shouldNotBeNone().value).is<string>();
typeOf(maybe.shouldBeNone().value).is<null | undefined>();
typeOf(maybe.shouldBeNull().value).is<null>();
typeOf(maybe.shouldNotBeNull().value).is<string | undefined>();
typeOf(maybe.shouldBeDefined().value).is<string | null>();
typeOf(maybe.shouldNotBeUndefined().value).is<string | null>();
typeOf(maybe.shouldBeUndefined().value).is<undefined>();
typeOf(maybe.shouldBeTruthy().value).is<string>();
typeOf(maybe.shouldBeFalsy().value).is<"" | null | undefined>();
typeOf(maybe.should(c.beSome()).value).is<string>();
typeOf(maybe.should(c.beDefined()).value).is<string | null>();
typeOf(maybe.shouldSatisfy(c.beSome()).value).is<string>();
typeOf(maybe.should(c.why(c.beSome(), "it was saved")).value).is<string>();
typeOf(maybe.shouldNot(c.beNull()).value).is<string | null | undefined>();
typeOf(that(a<User | false>()).shouldBeTruthy().value).is<User>();

typeOf(that(a<unknown>()).shouldBeOfType("number").value).is<number>();
typeOf(that(a<"a" | 1 | null>()).shouldBeOfType("string").value).is<"a">();
typeOf(that(a<User | string | null>()).shouldBeOfType("object").value).is<User>();
typeOf(that(a<unknown>()).shouldBeInstanceOf(Money).value).is<Money>();
typeOf(that(a<Error>()).shouldBeInstanceOf(HttpError).value).is<HttpError>();
typeOf(that(a<HttpError | null>()).shouldBeInstanceOf(Error).value).is<HttpError>();
typeOf(that(a<string | number[]>()).shouldBeInstanceOf(Array).value).is<number[]>();
typeOf(that(a<Map<string, 1> | null>()).shouldBeInstanceOf(Map).value).is<Map<string, 1>>();
typeOf(that(a<unknown>()).should(c.beInstanceOf(Date)).value).is<Date>();
// @ts-expect-error
that(1).shouldBeOfType("integer");
// @ts-expect-error
that(1).shouldBeInstanceOf(new Date());

abstract class Animal {
  abstract legs: number;
}
class Token {
  private constructor(readonly text: string) {}
}
typeOf(that(a<unknown>()).shouldBeInstanceOf(Animal).value).is<Animal>();
typeOf(that(a<unknown>()).shouldBeInstanceOf(Token).value).is<Token>();

// Type guards
type Circle = Extract<Shape, { kind: "circle" }>;
const isCircle = (shape: Shape): shape is Circle => shape.kind === "circle";
const isText = (value: unknown): value is string => typeof value === "string";
const shape = that(a<Shape>());
typeOf(shape.shouldSatisfy(isCircle).value).is<Circle>();
typeOf(shape.should(c.satisfy(isCircle)).value).is<Circle>();
typeOf(shape.should(c.defineMatcher("be a circle", isCircle)).value).is<Circle>();
typeOf(shape.shouldNotSatisfy(isCircle).value).is<Shape>();
typeOf(that(a<string | number>()).shouldSatisfy(isText).value).is<string>();
typeOf(that(user).shouldSatisfy((u) => u.age > 1).value).is<User>();
typeOf(that(user).should(c.satisfy((u) => u.age > 1)).value).is<User>();
// @ts-expect-error
that(user).shouldSatisfy((u) => u.age);
// @ts-expect-error
that(user).shouldSatisfy(async (u) => u.age > 1);

// Members
typeOf(that(a<(User | null)[]>()).shouldSatisfyForAll(c.beSome()).value).is<User[]>();
typeOf(that(a<readonly unknown[]>()).shouldSatisfyForAll(isText).value).is<readonly string[]>();
typeOf(that(a<Set<Shape>>()).shouldSatisfyForAll(isCircle).value).is<Set<Circle>>();
typeOf(that([user]).shouldSatisfyForAll((u) => u.age > 1).value).is<User[]>();
typeOf(that([1]).shouldSatisfyForAll(c.bePositive()).value).is<number[]>();
