import { expect, test, vi } from "vitest";
import { mockingCases } from "../shared/mocking.ts";

for (const [title, body] of Object.entries(mockingCases(vi, expect))) {
  test(title, async () => void (await body()));
}
