import test from "ava";
import { pageProblems, read } from "./support/pages.js";

const block = (language, ...lines) => ["```" + language, ...lines, "```"].join("\n");
const REGISTER = 'import "clearshould/register";';

async function problemsOf(...parts) {
  const problems = await pageProblems("docs/sample.md", parts.join("\n\n"));
  return problems.map((problem) => problem.replace(/^docs\/sample\.md:\d+: /, "").split("\n")[0]);
}

test("a shown message must be the real one", async (t) => {
  const failing = block("ts", REGISTER, 'const name: string = "kim";', "name.shouldBeEmpty();");
  const passing = block("ts", REGISTER, '"".shouldBeEmpty();');
  const real = block("text", "name should be empty", '  but was: "kim"');
  t.deepEqual(await problemsOf(failing, real, passing), []);
  t.deepEqual(await problemsOf(failing, block("text", "name is wrong"), passing, real, failing), [
    "shows another message than the real one:",
    "shows a message, but did not throw",
    "threw:",
  ]);
});

test("a block cannot lean on the import of another", async (t) => {
  const use = '"".shouldBeEmpty();';
  t.deepEqual(await problemsOf(block("ts", REGISTER, use), block("ts", use)), [
    `does not compile: Property 'shouldBeEmpty' does not exist on type '""'.`,
    "threw:",
  ]);
});

test("a block cannot lean on the declarations or the globals of another", async (t) => {
  const declaring = block("ts", "declare global { var answer: number }", "globalThis.answer = 1;");
  t.deepEqual(await problemsOf(declaring, block("ts", "answer.toFixed();")), [
    "does not compile: Cannot find name 'answer'.",
    "threw:",
  ]);
});

test("a failure after the module's end is noticed", async (t) => {
  const dropped = block("ts", 'setTimeout(() => { throw new Error("late"); }, 1);');
  t.deepEqual(await problemsOf(dropped), ["did not end cleanly (exit code 1)"]);
});

test("a block that nothing checks is refused", async (t) => {
  const blocks = [block("js", "1"), block("text", "a"), block("", "a"), "    a", "<pre>a</pre>"];
  t.deepEqual(await problemsOf(...blocks), Array(5).fill("nothing checks this code block"));
});

test("a quoted file must be current", async (t) => {
  const [whole, part] = ["<!-- file: LICENSE -->", "<!-- excerpt: LICENSE -->"];
  const firstLine = block("text", read("LICENSE").split("\n")[0]);
  t.deepEqual(
    await problemsOf(whole, block("text", read("LICENSE").trimEnd()), part, firstLine),
    [],
  );
  t.deepEqual(
    await problemsOf(
      whole,
      firstLine,
      part,
      block("ts", "x"),
      "<!-- file: x -->",
      firstLine,
      whole,
    ),
    [
      "differs from LICENSE",
      "is no excerpt of LICENSE",
      "x does not exist",
      "no code block follows",
    ],
  );
});

test("links and npm scripts must exist", async (t) => {
  const sound = "[a](../LICENSE) [b](#on-that) [c](../README.md#clearshould)";
  const broken = "[d](nowhere.md) [e](#off) [f](../README.md#off)";
  t.deepEqual(await problemsOf("# On `that()`", sound, broken, block("sh", "npm run bulid")), [
    "the link nowhere.md leads nowhere",
    "the link #off names no heading",
    "the link ../README.md#off names no heading",
    'package.json has no script "bulid"',
  ]);
});
