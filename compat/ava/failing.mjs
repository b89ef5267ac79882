import test from "clearshould/ava";
import { eventually, softly, that } from "clearshould";

test.serial("fails", () => {
  const name = "alice";
  softly(() => void that(name).shouldBeEmpty());
});

test.serial("drops a check", () => {
  // eslint-disable-next-line clearshould/no-floating-assertion
  eventually(() => false);
});
