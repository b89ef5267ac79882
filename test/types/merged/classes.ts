import { defineMatcher, extend, that, type Assertions, type Matcher } from "clearshould";
import { a, typeOf } from "../support/exact.js";

class Account {
  balance = 0;
  shouldNotify(): boolean {
    return this.balance < 0;
  }
  shouldLog(): void {}
  shouldGuess(): unknown {
    return 1;
  }
}
class Savings extends Account {
  rate = 1;
}

const hold = (amount: number): Matcher<Account> =>
  defineMatcher("hold enough", (account: Account) => account.balance >= amount);
extend(Account, { hold });

interface Account extends Assertions<{ hold: typeof hold }> {
  shouldBeOpen(): this;
}

typeOf(new Savings().shouldHold(1).shouldNotHold(2)).is<Savings>();
typeOf(that(new Savings()).shouldHold(1).shouldBeOpen().value).is<Savings>();
// @ts-expect-error
that(new Account()).shouldHold("1");
// @ts-expect-error
that(a<Account | null>()).shouldHold(1);

// The class's own methods are no assertions
// @ts-expect-error
that(new Account()).shouldNotify();
// @ts-expect-error
that(new Account()).shouldLog();
// @ts-expect-error
that(new Account()).shouldGuess();
// @ts-expect-error
that({ shouldRetry: () => JSON.parse("true") }).shouldRetry();

// A class may use a name that records have too
class Shirt {
  declare shouldHaveSize: (size: "S" | "L") => this;
}
that(new Shirt()).shouldHaveSize("L");
