test("a password has a digit", () => {
  "P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
});

test("an email has a digit", () => {
  const user = { email: "alice" };
  user.email.shouldContainADigit();
});
