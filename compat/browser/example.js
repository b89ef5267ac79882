import { eventually, softly, that } from "clearshould";
import "clearshould/register";

async function test(title, body) {
  try {
    await body();
    console.log(`passed: ${title}`);
  } catch (error) {
    console.log(`failed: ${title}\n${error.stack}`);
  }
}

await test("a password has a digit", () => {
  "P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
});

await test("an email has a digit", () => {
  const user = { email: "alice" };
  user.email.shouldContainADigit();
});

await test("blocks", async () => {
  let attempts = 0;
  await eventually(() => ++attempts === 2, { timeout: 60_000 });
  that(() => softly(() => void "a".shouldBeEmpty().shouldBeBlank())).shouldThrow("2 failures");
  that(() => softly(async () => {})).shouldThrow("no AsyncLocalStorage");
});

await test("values of the platform and of another frame", () => {
  const frame = document.documentElement.appendChild(document.createElement("iframe"));
  that(frame.contentWindow.Array.of(1)).shouldEqual([1]).shouldLooselyEqual([1]);
  that(document.querySelectorAll("iframe")).shouldHaveSize(1);
  that(document.createElement("p")).shouldNotEqual(document.createElement("b"));
});

console.log("done");
