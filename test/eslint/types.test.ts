import test from "ava";
import { compile } from "../support/published-types.js";

test("the plugin's types need no other package", (t) => {
  t.deepEqual(compile(new URL("types/alone.cts", import.meta.url)), { errors: [], packages: [] });
});

test("the plugin's types fit ESLint's own", (t) => {
  const { errors } = compile(new URL("types/config.ts", import.meta.url), { skipLibCheck: true });
  t.deepEqual(errors, []);
});
