import test from "ava";
import { bePositive, defineMatcher, extend, that } from "../../src/index.js";
import "../../src/register/object.js";
import { failureOf } from "../support/failures.js";
import { fails, passes } from "./support/verdicts.js";

class Account {
  balance = 5;
}

extend({ beAdult: () => defineMatcher("be an adult", (user) => user.age >= 18) });
extend(Account, { hold: (sum) => defineMatcher(`hold ${sum}`, ({ balance }) => balance >= sum) });

test("extend with no class gives that() the methods, and no prototype", (t) => {
  const kim = { age: 9 };
  passes(t, () => that(kim).shouldNotBeAdult().get("age").shouldEqual(9));
  fails(t, () => that(kim).shouldBeAdult(), "kim should be an adult", "  but was: { age: 9 }");
  t.false("shouldBeAdult" in kim);
});

test("the methods of a class reach that() of its instances, and cannot judge other values", (t) => {
  const [account, record] = [new (class Savings extends Account {})(), { balance: 5 }];
  passes(t, () => that({ account }).get("account").shouldHold(5).shouldNotHold(6));
  fails(
    t,
    () => that(account).shouldHold(6),
    "account should hold 6",
    "  but was: Savings { balance: 5 }",
  );
  fails(
    t,
    () => that(record).shouldNotHold(6),
    "record should not hold, but cannot be judged: the method is only for Account",
    "  but was: { balance: 5 }",
  );
});

test("register/object gives every object four matchers, hidden, and no bare should", (t) => {
  const names = ["BeInstanceOf", "Equal", "MatchFields", "Satisfy"];
  t.deepEqual(
    Object.getOwnPropertyNames(Object.prototype)
      .filter((name) => name.startsWith("should"))
      .sort(),
    names.flatMap((name) => [`should${name}`, `shouldNot${name}`]).sort(),
  );
  t.deepEqual(Object.keys(Object.prototype), []);
});

test("the methods of every object assert on it, and return it", (t) => {
  const account = new Account();
  t.is(account.shouldBeInstanceOf(Account).shouldMatchFields({ balance: bePositive() }), account);
  t.is(account.shouldNotEqual({ balance: 5 }).shouldSatisfy(Object.isExtensible), account);
  fails(
    t,
    () => account.shouldMatchFields({ balance: 6 }),
    "account should match { balance: 6 }",
    "  at .balance: should equal 6",
    "    but was: 5",
  );
});

test("that() still asserts on its value, not on itself", (t) => {
  passes(t, () =>
    that(1)
      .shouldEqual(1)
      .shouldSatisfy((value) => value === 1),
  );
  failureOf(t, () => that(1).shouldNotEqual(1));
  failureOf(t, () => that(1).shouldBeInstanceOf(Object));
  failureOf(t, () => that({}).shouldHaveProperty("shouldEqual"));
});
