import "clearshould/register";

Deno.test("a password has a digit", () => {
  "P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
});

Deno.test("an email has a digit", () => {
  const user = { email: "alice" };
  user.email.shouldContainADigit();
});
