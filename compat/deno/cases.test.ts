import "clearshould/register";
import { failing, passing } from "../shared/cases.ts";

for (const [title, body] of Object.entries({ ...passing, ...failing })) {
  Deno.test(title, async () => void (await body()));
}
