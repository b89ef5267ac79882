import "clearshould/register";
import {
  AssertionError,
  beEmpty,
  bePositive,
  containADigit,
  containIgnoringCase,
  extend,
  haveAtLeastLength,
  MatchersBuilder,
  softly,
  that,
  type Assertions,
  type Matcher,
} from "clearshould";

const beAValidPassword = (): Matcher<string> =>
  MatchersBuilder.startBuildingWithInverted(beEmpty())
    .push(haveAtLeastLength(10))
    .push(containADigit())
    .pushInverted(containIgnoringCase("pass"))
    .combineAsAnd("be a valid password");

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- declaration merging
  interface String extends Assertions<{ beAValidPassword: typeof beAValidPassword }> {}
}
extend(String, { beAValidPassword });

await show("Values assert on themselves, and calls chain", () => {
  "P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
  [1, 2, 3].shouldContain(2).shouldBeStrictlyIncreasing();
  new Map([["a", 1]]).shouldContainKey("a").shouldHaveSize(1);
});

await show("that() takes any value, and narrows its type", async () => {
  const stock = new Map([["pears", 3]]);
  that(stock.get("pears")).shouldBeSome().shouldBePositive();
  that({ id: "R-1", quantity: 2 }).shouldMatchFields({ id: /^R-/, quantity: bePositive() });
  await that(Promise.reject(new RangeError("sold out"))).shouldReject(RangeError);
});

await show("A failure names its subject from your source", () => {
  const user = { email: "alice" };
  user.email.shouldContainADigit();
});

await show("One difference in 10,000 records takes four lines", () => {
  const load = () => Array.from({ length: 10_000 }, (_, id) => ({ id, address: { zip: 10115 } }));
  const users = load();
  users[7777] = { id: 7777, address: { zip: 17777 } };
  users.shouldEqual(load());
});

await show("Values that look alike are told apart", () => {
  const title = "Total\u00a0due";
  title.shouldEqual("Total due");
});

await show("A matcher of your own lists the parts to blame", () => {
  const password = "password";
  password.shouldBeAValidPassword();
});

await show("A negation does not pass on a value that cannot be judged", () => {
  const total = Number("12,50");
  total.shouldNotBeGreaterThan(100);
});

await show("softly reports every failure of a block", () => {
  const order = { roles: ["admin", "viewer"], prices: [3, 9, 4] };
  softly(() => {
    order.roles.shouldContainExactlyInAnyOrder(["editor", "admin"]);
    order.prices.shouldBeSortedAscending();
  });
});

console.log("The failures above are meant. Their code is in examples/tour.ts.");

async function show(title: string, example: () => void | Promise<void>): Promise<void> {
  try {
    await example();
    console.log(`✔ ${title}\n`);
  } catch (error) {
    if (!(error instanceof AssertionError)) throw error;
    console.log(`✘ ${title}\n\n${error.message.replace(/^/gm, "    ")}\n`);
  }
}
