import { mockingCases } from "../shared/mocking";

for (const [title, body] of Object.entries(mockingCases(jest, expect))) {
  test(title, async () => void (await body()));
}
