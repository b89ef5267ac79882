import { setTimeout as pause } from "node:timers/promises";
import { softly, that } from "clearshould";
import { describe, test } from "vitest";

const withFixture = test.extend({ id: 1 });

// More than Vitest runs at a time, so that some wait for their turn.
describe.concurrent("", () => {
  test("drops beside others", async () => {
    softly(() => new Promise(() => {}));
    await pause(20);
  });
  for (const count of [1, 2, 3, 4, 5, 6, 7, 8]) {
    withFixture(`counts ${count} beside others`, async ({ expect, id }) => {
      expect.assertions(count);
      for (let done = 0; done < count; done++) that(await pause(5, id)).shouldBeOdd();
    });
  }
});
