import { test } from "vitest";
import { failing, passing } from "../shared/cases.ts";

for (const [title, body] of Object.entries({ ...passing, ...failing })) {
  test(title, async () => void (await body()));
}
