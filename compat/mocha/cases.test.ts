import { failing, passing } from "../shared/cases.ts";

for (const [title, body] of Object.entries({ ...passing, ...failing })) {
  it(title, async () => void (await body()));
}
