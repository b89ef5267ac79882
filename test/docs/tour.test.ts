import test from "ava";
import { execFileSync } from "node:child_process";
import { root } from "../../scripts/api/entries.js";
import { read } from "./support/pages.js";
import { snippetProblems } from "./support/snippets.js";

const TOUR = "examples/tour.ts";

test("the tour compiles", async (t) => {
  t.deepEqual(await snippetProblems([{ place: TOUR, code: read(TOUR) }]), []);
});

test("the tour shows passes, then failures with their messages", (t) => {
  const output = execFileSync(process.execPath, ["--import=tsx", TOUR], {
    cwd: root,
    encoding: "utf8",
  });
  t.is(output.match(/^[✔✘]/gm).join(""), "✔✔✘✘✘✘✘✘");
  t.regex(output, /user\.email should contain a digit\n +but was: "alice"/);
  t.regex(output, /takes four lines\n\n(?: {4}.+\n){4}\n/);
});
