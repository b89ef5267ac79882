import test from "clearshould/ava";
import { failing, passing } from "../shared/cases.ts";

for (const [title, body] of Object.entries({ ...passing, ...failing })) {
  test.serial(title, async () => void (await body()));
}
