import { failing, passing } from "../shared/cases";

for (const [title, body] of Object.entries({ ...passing, ...failing })) {
  test(title, async () => void (await body()));
}
