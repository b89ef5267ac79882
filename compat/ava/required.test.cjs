const test = require("clearshould/ava");
const { that } = require("clearshould");

test("the CommonJS entry counts the assertions of both builds", async (t) => {
  t.plan(3);
  that(test.default).shouldBeSameAs(test);
  await import("clearshould/ava");
  (await import("clearshould")).that(1).shouldBePositive();
  that(2).shouldBeEven();
});
