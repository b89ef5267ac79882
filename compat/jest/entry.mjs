import { expect, test } from "@jest/globals";
import { softly, that } from "clearshould";

test("counts", () => {
  expect.assertions(1);
  that(1).shouldBeOdd();
});

test("drops softly", () => {
  softly(() => new Promise(() => {}));
});
