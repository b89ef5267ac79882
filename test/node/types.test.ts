import test from "ava";
import { compile } from "../support/published-types.js";

for (const name of ["matchers", "methods"]) {
  test(`the types of the ${name} accept and refuse the right calls, without @types/node`, (t) => {
    t.deepEqual(compile(new URL(`types/${name}.ts`, import.meta.url)), {
      errors: [],
      packages: [],
    });
  });
}
