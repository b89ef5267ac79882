import test from "ava";
import { createContext, runInContext } from "node:vm";
import sinon from "sinon";
import { beEmpty, defineMatcher, equal, extend, that, unregister } from "../../src/index.js";
import { lines, messageOf } from "../support/failures.js";
import { mustBe } from "../support/verdicts.js";

// Every test here is synchronous and changes global state, so each starts from none.
const isolated = (title, body) =>
  test.serial(title, (t) => {
    t.teardown(unregister);
    body(t);
  });

const beShort = (limit = 3) =>
  defineMatcher(`be shorter than ${limit}`, (text) => text.length < limit);
const beOpen = () => defineMatcher("be open", (account) => account.isOpen);
const methodsOf = (prototype) =>
  Object.getOwnPropertyNames(prototype).filter((name) => name.startsWith("should"));
const refusal = (name, place, why) => ({
  instanceOf: TypeError,
  message: `Cannot install ${name} on ${place}: ${why}. Nothing was installed.`,
});
const TAKEN = "other code already owns that name";
const BUILT_IN = "a matcher of your own and a built-in one would share that name";
const FROZEN =
  "it is frozen or sealed, as under --frozen-intrinsics, where that(value) still works";

const newAccountClass = () =>
  class Account {
    constructor(isOpen) {
      this.isOpen = isOpen;
    }
  };

isolated("a factory gives a built-in both methods, which take its arguments and chain", (t) => {
  extend(String, { beShort });
  t.deepEqual(methodsOf(String.prototype), ["shouldBeShort", "shouldNotBeShort"]);
  const name = "ab";
  t.is(name.shouldBeShort().shouldNotBeShort(2), name);
  t.is(
    messageOf(t, () => name.shouldBeShort(2)),
    lines("name should be shorter than 2", '  but was: "ab"'),
  );
  t.is(
    messageOf(t, () => name.shouldNotBeShort()),
    lines("name should not be shorter than 3", '  but was: "ab"'),
  );
  t.is(that(name).shouldBeShort().shouldNotBeShort(2).value, name);
  t.is(
    messageOf(t, () => that(name).shouldBeShort(1)),
    lines("name should be shorter than 1", '  but was: "ab"'),
  );
});

isolated("under fake timers, extending Date reaches real dates too", (t) => {
  const [real, clock] = [new Date(5), sinon.useFakeTimers({ now: 5, toFake: ["Date"] })];
  const FakeDate = Date;
  const beAtFive = () => defineMatcher("be at 5", (date) => date.getTime() === 5);
  try {
    extend(Date, { beAtFive });
    t.notThrows(() => new Date().shouldBeAtFive());
    t.notThrows(() => real.shouldBeAtFive());
  } finally {
    clock.restore();
  }
  extend(FakeDate, { beEarly: beAtFive });
  t.notThrows(() => real.shouldBeEarly());
  t.false("shouldBeAtFive" in {});
});

isolated("a class of one's own gets the methods, and so do its subclasses and that()", (t) => {
  const Account = newAccountClass();
  class Savings extends Account {}
  extend(Account, { beOpen });
  for (const account of [new Account(true), new Savings(true)]) {
    t.is(account.shouldBeOpen(), account);
    t.is(that(account).shouldBeOpen().value, account);
    t.regex(
      messageOf(t, () => account.shouldNotBeOpen()),
      /^account should not be open\n/,
    );
    t.regex(
      messageOf(t, () => that(account).shouldNotBeOpen()),
      /^account should not be open\n/,
    );
  }
  t.deepEqual(Object.keys(Account.prototype), []);
});

isolated("on that(), a class's method cannot judge a value of another class", (t) => {
  extend(newAccountClass(), { beOpen });
  extend(Map, { beOpen });
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const headline = (assertion) => messageOf(t, assertion).split("\n")[0];
  const reason = "be open, but cannot be judged: the method is only for Account and Map";
  for (const value of [{ isOpen: true }, { isOpen: false }, null, undefined, 1, revoked]) {
    t.is(
      headline(() => that(value, "it").shouldBeOpen()),
      `it should ${reason}`,
    );
    t.is(
      headline(() => that(value, "it").shouldNotBeOpen()),
      `it should not ${reason}`,
    );
  }
});

isolated("one name may mean one thing for each class, and the nearest wins", (t) => {
  const Account = newAccountClass();
  class Savings extends Account {}
  const meaning = (phrase) => ({ beValid: () => defineMatcher(phrase, () => false) });
  extend(Account, meaning("suit an account"));
  extend(Savings, meaning("suit savings"));
  extend(meaning("suit anything"));
  t.regex(
    messageOf(t, () => that(new Account()).shouldBeValid()),
    /suit an account/,
  );
  t.regex(
    messageOf(t, () => that(new Savings()).shouldBeValid()),
    /suit savings/,
  );
  t.regex(
    messageOf(t, () => new Savings().shouldBeValid()),
    /suit savings/,
  );
  t.regex(
    messageOf(t, () => that({}).shouldBeValid()),
    /suit anything/,
  );
  t.regex(
    messageOf(t, () => that(null).shouldBeValid()),
    /suit anything/,
  );
});

isolated("without a class, extend serves that() alone", (t) => {
  const account = { isOpen: true };
  const subject = that(account, "it");
  extend({ beOpen });
  t.is(subject.shouldBeOpen(), subject);
  t.is(
    messageOf(t, () => subject.shouldNotBeOpen()),
    lines("it should not be open", "  but was: { isOpen: true }"),
  );
  t.false("shouldBeOpen" in account);
});

isolated("a factory may return a hand-written matcher, but must return a matcher", (t) => {
  const test = (value) => ({
    passed: value === 1,
    failureMessage: "should be one",
    invertedFailureMessage: "should not be one",
  });
  extend(Number, { beOne: () => ({ test }), beBroken: () => true });
  t.is((1).shouldBeOne(), 1);
  t.is(
    messageOf(t, () => (2).shouldBeOne()),
    "2 should be one",
  );
  const mistake = { instanceOf: TypeError, message: /must be a matcher, but was true$/ };
  t.throws(() => (1).shouldNotBeBroken(), mistake);
  t.throws(() => that(1).shouldBeBroken(), mistake);
});

isolated("extending again replaces one's own method", (t) => {
  extend(String, { beShort });
  extend(String, { beShort: () => beShort(9) });
  extend({ beOpen });
  extend({ beOpen: () => equal("open") });
  t.is("abcd".shouldBeShort(), "abcd");
  t.is(that("abcd").shouldBeShort().value, "abcd");
  t.is(that("open").shouldBeOpen().value, "open");
});

isolated("a name that other code owns is refused, and nothing is installed", (t) => {
  const theirs = () => "theirs";
  const owners = [
    { value: theirs, configurable: true },
    { value: undefined, configurable: true },
    { get: () => t.fail("the getter ran"), configurable: true },
  ];
  for (const descriptor of owners) {
    const Account = newAccountClass();
    Object.defineProperty(Account.prototype, "shouldNotBeOpen", descriptor);
    t.throws(
      () => extend(Account, { beShort, beOpen }),
      refusal("shouldNotBeOpen", "Account.prototype", TAKEN),
    );
    t.deepEqual(methodsOf(Account.prototype), ["shouldNotBeOpen"]);
    t.like(Object.getOwnPropertyDescriptor(Account.prototype, "shouldNotBeOpen"), descriptor);
    t.is(that(1).shouldBeShort, undefined);
  }
});

isolated("a base class's method is not hidden", (t) => {
  class Component {
    shouldUpdate() {}
  }
  class Button extends Component {}
  t.throws(
    () => extend(Button, { update: beOpen }),
    refusal("shouldUpdate", "Button.prototype", TAKEN),
  );
  t.deepEqual(methodsOf(Button.prototype), []);
});

isolated("a frozen, sealed or closed prototype is refused", (t) => {
  for (const lock of [Object.freeze, Object.seal, Object.preventExtensions]) {
    const Account = newAccountClass();
    lock(Account.prototype);
    t.throws(
      () => extend(Account, { beOpen }),
      refusal("shouldBeOpen", "Account.prototype", FROZEN),
    );
    t.is(that(1).shouldBeOpen, undefined);
  }
});

isolated("a built-in method or step of that() cannot be taken over", (t) => {
  const names = {
    beEmpty: "shouldBeEmpty",
    throw: "shouldThrow",
    resolve: "shouldResolve",
    reject: "shouldReject",
  };
  for (const [name, method] of Object.entries(names)) {
    t.throws(() => extend({ beOpen, [name]: beShort }), refusal(method, "that()", BUILT_IN));
  }
  t.is(that(1).shouldBeOpen, undefined);
  t.notThrows(() => extend({ throwAway: beOpen, resolveLinks: beOpen }));
});

isolated("a class may give a built-in name its own meaning, until unregister", (t) => {
  const Account = newAccountClass();
  extend(Account, { beEmpty: beOpen });
  extend({ beEmpty });
  t.notThrows(() => that(new Account(true)).shouldBeEmpty());
  t.notThrows(() => that("").shouldBeEmpty());
  unregister();
  t.regex(
    messageOf(t, () => that(new Account(true)).shouldBeEmpty()),
    /cannot be judged/,
  );
  t.notThrows(() => that("").shouldBeEmpty());
});

isolated("wrong arguments are mistakes, and install nothing", (t) => {
  const refuses = (args, message) =>
    t.throws(() => extend(...args), { instanceOf: TypeError, message });
  const [aClass, aTable] = [
    "a class or a built-in such as String",
    "an object of matcher factories",
  ];
  refuses(["String", { beShort }], mustBe("target", aClass, '"String"'));
  refuses([String.prototype, { beShort }], /^The argument "target" must be/);
  refuses([beOpen, { beShort }], mustBe("target", aClass, "[function beOpen]"));
  refuses([], mustBe("target", aClass, "undefined"));
  refuses([String], mustBe("factories", aTable, "undefined"));
  refuses([[beShort]], mustBe("factories", aTable, "[[function beShort]]"));
  refuses([String, {}], mustBe("factories", "an object with at least one matcher factory", "{}"));
  refuses(
    [String, { beShort, beOpen: beOpen() }],
    mustBe("factories.beOpen", "a function that returns a matcher", "<should be open>"),
  );
  for (const name of ["", "not", "notBeOpen", "shouldBeOpen", "ShouldBeOpen", "NotOpen"]) {
    refuses(
      [String, { beShort, [name]: beOpen }],
      `The argument "factories" must name the positive matcher, such as beValid, but has "${name}"`,
    );
  }
  t.deepEqual(methodsOf(String.prototype), []);
});

isolated("a name may merely begin like a negation, or hold one", (t) => {
  const Account = newAccountClass();
  extend(Account, { notify: beOpen, beNotable: beOpen, haveKnot: beOpen });
  t.notThrows(() => new Account(true).shouldNotify().shouldBeNotable().shouldHaveKnot());
  t.notThrows(() => new Account(false).shouldNotNotify());
  t.regex(
    messageOf(t, () => that(1, "it").shouldNotify()),
    /^it should notify, but cannot be judged/,
  );
  t.regex(
    messageOf(t, () => that(1, "it").shouldNotNotify()),
    /^it should not notify, but cannot be judged/,
  );
});

isolated("unregister takes extensions off prototypes and that(), and may be repeated", (t) => {
  const before = Reflect.ownKeys(String.prototype);
  extend(String, { beShort });
  extend({ beOpen });
  unregister();
  unregister();
  t.deepEqual(Reflect.ownKeys(String.prototype), before);
  t.is(that("a").shouldBeShort, undefined);
  t.is(that("a").shouldBeOpen, undefined);
  extend({ beShort });
  t.is(that([]).shouldBeShort().shouldBeEmpty().value.length, 0);
});

isolated("unregister leaves a method that other code has replaced since", (t) => {
  const Account = newAccountClass();
  extend(Account, { beOpen });
  Account.prototype.shouldBeOpen = () => "theirs";
  unregister();
  t.deepEqual(methodsOf(Account.prototype), ["shouldBeOpen"]);
  t.is(new Account().shouldBeOpen(), "theirs");
});

isolated("in a sandbox, the built-in of the outer realm gets the methods too", (t) => {
  // As under Jest: Node's functions come from another realm, and vm leads there.
  const outer = createContext();
  const inOuter = (code) => runInContext(code, outer);
  const real = process.getBuiltinModule;
  t.teardown(() => (process.getBuiltinModule = real));
  process.getBuiltinModule = inOuter("(find) => (id) => find(id)")((id) =>
    id === "node:vm" ? { runInThisContext: inOuter } : real(id),
  );
  extend(Array, { beShort });
  extend(URL, { beOpen });
  const foreign = inOuter("[1]");
  t.is(foreign.shouldBeShort(), foreign);
  t.is(that(foreign).shouldBeShort().value, foreign);
  t.deepEqual(methodsOf(Array.prototype), ["shouldBeShort", "shouldNotBeShort"]);
  t.deepEqual(methodsOf(URL.prototype), ["shouldBeOpen", "shouldNotBeOpen"]);
  extend({ Set: class {} }.Set, { beShort });
  t.deepEqual(methodsOf(inOuter("Set.prototype")), []);
  unregister();
  t.is(foreign.shouldBeShort, undefined);
});

// Last, since a frozen prototype stays on record for good.
test.serial("a prototype frozen since is neither changed nor half cleared", (t) => {
  const Account = newAccountClass();
  extend(String, { beShort });
  extend(Account, { beOpen });
  Object.freeze(Account.prototype);
  t.throws(() => extend(Account, { beOpen }), refusal("shouldBeOpen", "Account.prototype", FROZEN));
  t.throws(unregister, {
    instanceOf: TypeError,
    message: "Cannot remove shouldBeOpen: its prototype is frozen or sealed. Nothing was removed.",
  });
  t.is("a".shouldBeShort(), "a");
});
