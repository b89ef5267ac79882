it("a password has a digit", () => {
  "P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
});

it("an email has a digit", () => {
  const user = { email: "alice" };
  user.email.shouldContainADigit();
});
