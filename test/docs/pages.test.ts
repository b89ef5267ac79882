import test from "ava";
import { pageProblems, pages, read } from "./support/pages.js";

// For one page: npm run build && npx ava test/docs/pages.test.ts --match "docs/that.md*"
for (const page of pages) {
  test.serial(`${page} has working examples, real messages and sound links`, async (t) => {
    const problems = await pageProblems(page);
    t.is(problems.length, 0, problems.join("\n\n"));
  });
}

test("the README links to every page", (t) => {
  const readme = read("README.md");
  t.deepEqual(
    pages.filter((page) => page !== "README.md" && !readme.includes(`](${page})`)),
    [],
  );
});
