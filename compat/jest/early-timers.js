const { statSync } = require("node:fs");

jest.useFakeTimers();
require("clearshould/register");
const { eventually } = require("clearshould");

test("fake timers that were installed before the library loaded", async () => {
  let attempts = 0;
  await eventually(() => ++attempts === 2, { timeout: 60_000 });
  const fake = new Date(0).shouldHaveYear(1970);
  statSync(".").mtime.shouldBeAValidDate();
  jest.useRealTimers();
  new Date(0).shouldHaveYear(1970).shouldEqual(fake);
});
