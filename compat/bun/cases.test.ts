import { test } from "bun:test";
import { failing, passing } from "../shared/cases.ts";

for (const [title, body] of Object.entries({ ...passing, ...failing })) {
  test(title, async () => void (await body()));
}
