import { test, vi } from "vitest";

test("fake timers that were installed before the library loaded", async () => {
  const real = new Date(0);
  vi.useFakeTimers({ now: 0 });
  await import("clearshould/register");
  const { eventually } = await import("clearshould");
  let attempts = 0;
  await eventually(() => ++attempts === 2, { timeout: 60_000 });
  real.shouldEqual(new Date());
  vi.useRealTimers();
  new Date(0).shouldHaveYear(1970);
});
