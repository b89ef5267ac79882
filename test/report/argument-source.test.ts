import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import test from "ava";
import { z } from "zod";
import * as library from "../../src/index.js";
import "../../src/register.js";
import { failureOf, lines, messageOf } from "../support/failures.js";

const { because, beLessThan, beSome, defineHelper, defineMatcher, defineStep } = library;
const { ensure, extend, softly, that } = library;

const folder = mkdtempSync(join(tmpdir(), "clearshould-arguments-"));
test.after.always(() => rmSync(folder, { recursive: true }));

const [used, quota, low, high] = [120, 100, 1, 5];
const rows = (last) => Array.from({ length: 100 }, (_, id) => ({ id: id === 99 ? last : id }));
const fitBetween = (most, least) => library.beInInclusiveRange(least, most);
const beBelowHalfOf = (whole) => beLessThan(whole / 2);
extend(Number, {
  fitBetween,
  beBelowHalfOf,
  beAllowed: (...limits) => defineMatcher("be allowed", () => limits.length < 0),
});
extend(String, { beJson: () => defineStep(library.beginWith("{"), JSON.parse) });

// The snippets are scripts and modules of their own, and find these as globals.
Object.assign(globalThis, library, {
  ...{ library, used, quota, low, high, rows, fitBetween, beBelowHalfOf },
  plan: { quota, limit: () => quota, as: quota },
  bounds: [low, high],
  saved: rows(0),
  expected: quota,
  nothing: undefined,
  User: z.object({ id: z.string() }),
  json: '{"id":1}',
  isSmall: function isSmall(n) {
    return n < 10;
  },
  beSmall: beLessThan(10),
});

let files = 0;
function save(source, extension = "js") {
  const file = join(folder, `${files++}.${extension}`);
  writeFileSync(file, source);
  return file;
}

const run = (t, source, filename = save(source)) =>
  failureOf(t, () => vm.runInThisContext(source, { filename }));
const givenIn = (error) => error.facts.find((fact) => fact.label === "given")?.value;

test("an argument that is no literal stands beside its value", (t) => {
  t.is(
    messageOf(t, () => used.shouldBeLessThan(quota)),
    lines("used should be less than 100", "  but was: 120", "  given: quota = 100"),
  );
  t.is(
    messageOf(t, () => that(used, "the use").shouldNotBeGreaterThan(quota)),
    lines("the use should not be greater than 100", "  but was: 120", "  given: quota = 100"),
  );
});

test("a large expected value is named in the first line, and not printed again", (t) => {
  const [loaded, stored] = [rows(1), rows(2)];
  t.is(
    messageOf(t, () => loaded.shouldEqual(stored)),
    lines(
      "loaded should equal stored, but differs in 1 place",
      "  at [99].id",
      "    expected: 2",
      "    but was:  1",
    ),
  );
});

for (const [source, given] of [
  ["used.shouldBeLessThan(plan.quota)", "plan.quota = 100"],
  ["used.shouldBeLessThan(plan.as)", "plan.as = 100"],
  ["used.shouldBeLessThan(plan.limit())", "plan.limit() = 100"],
  ["used.shouldBeLessThan(quota - 1)", "quota - 1 = 99"],
  ["used.shouldBeLessThan(-quota)", "-quota = -100"],
  ["used.shouldBeLessThan(new Number(1).valueOf())", "new Number(1).valueOf() = 1"],
  ["used.shouldBeLessThan(\n  Math.min(quota, 200), // why\n)", "Math.min(quota, 200) = 100"],
  ["used.shouldBeInInclusiveRange(low, high)", "low = 1, high = 5"],
  ["used.shouldBeInInclusiveRange(0, high)", "high = 5"],
  ["used.shouldBeIn([low, 2])", "[low, 2] = [1, 2]"],
  ["used.shouldBeAllowed({ low })", "{ low } = { low: 1 }"],
  ["used.shouldBeAllowed({ a: 1, b: low })", "{ a: 1, b: low } = { a: 1, b: 1 }"],
  ["used.shouldBeAllowed([...bounds])", "[...bounds] = [1, 5]"],
  ["used.shouldBeAllowed(new Set(bounds))", "new Set(bounds) = Set { 1, 5 }"],
  ['used.shouldBeAllowed(`${low},${","}`, ",")', '`${low},${","}` = "1,,"'],
  ["used.shouldBeAllowed(expected)", "expected = 100"],
  ["used.shouldBeAllowed(isSmall)", "isSmall"],
  ["used.shouldEqual(nothing)", "nothing = undefined"],
  ["saved.shouldContainExactlyInAnyOrder(rows(1))", "rows(1)"],
  ["that(used).shouldMatchSchema(User)", "User"],
  ["that(null).shouldNotBeLessThan(quota)", "quota = 100"],
  // Several calls on a line, and one inside another.
  ["used.shouldBeGreaterThan(low).shouldBeLessThan(quota).shouldBeLessThan(high)", "quota = 100"],
  ["low.shouldBeLessThan(high); used.shouldBeLessThan(quota)", "quota = 100"],
  ["low.shouldBeLessThan(used.shouldBeLessThan(quota))", "quota = 100"],
  // Factories that reorder or change their arguments.
  ["used.shouldFitBetween(high, low)", "high = 5, low = 1"],
  ["used.shouldBeBelowHalfOf(quota)", "quota = 100"],
  ["used.should(fitBetween(high, low))", "fitBetween(high, low)"],
  ["used.should(beBelowHalfOf(quota))", "beBelowHalfOf(quota)"],
  ["used.should(beLessThan(quota))", "beLessThan(quota)"],
  ["used.shouldNot(not(library.beLessThan(quota)))", "not(library.beLessThan(quota))"],
  ["ensure(used, beLessThan(quota))", "beLessThan(quota)"],
]) {
  test(`${JSON.stringify(source)} is given ${given}`, (t) => {
    t.is(givenIn(run(t, source)), given);
  });
}

for (const literal of [
  ...["1", "-1", "+.5", "-1n", "'a'", "`a`", "/a,/g", "true", "null", "undefined", "-Infinity"],
  ...["(1)", "[]", "[1, , [-2]]", "{}", '{ a: 1, "b": { c: [null] }, 3: `d`, }'],
  ...["n => n < quota", "(a, b) => quota", "async () => quota", "function named() { quota }"],
  ...["class {}", "{ a() { quota }, get b() { quota }, c: () => quota }"],
  ...['new Date("2024-01-01")', "new Map([[1, 2]])", "{ id: bePositive() }"],
]) {
  test(`the literal ${literal} is not named`, (t) => {
    const { message } = run(t, `used.shouldBeAllowed(${literal})`);
    t.is(message, lines("used should be allowed", "  but was: 120"));
  });
}

for (const source of [
  "used.should(beLessThan(100))",
  "used.should(allOf(not(bePositive()), library.beLessThan(100)))",
  "used.should(beSmall)",
  "used.should({ test: (n) => beSmall.test(n) })",
  "used.shouldSatisfy(isSmall)",
  "used.should(satisfy(isSmall))",
  "that(used).shouldBeInstanceOf(globalThis.Map)",
  "used.shouldEqual(expected)",
  "used.shouldBeLessThan(expected)",
  "used.should(equal(expected))",
  "used.shouldEqual(1, nothing)",
  `used.should(anyOf(${"beLessThan(quota), ".repeat(5)}))`,
]) {
  test(`a name would tell nothing in ${source}`, (t) => {
    t.is(givenIn(run(t, source)), undefined);
  });
}

for (const source of [
  "used.shouldBeInInclusiveRange(...bounds)",
  "used.shouldBeAllowed(...[], quota, ...bounds)",
  "used.shouldBeLessThan.call(used, quota)",
  "used.shouldBeInInclusiveRange.apply(used, bounds)",
  'used["shouldBeLessThan"](quota)',
  "({ shouldBeAllowed: used.shouldBeAllowed.bind(used, low) }).shouldBeAllowed(high)",
  "used.shouldBeAllowed(low<high, high>low)",
  "used.shouldBeAllowed`${quota}`",
]) {
  test(`no name is certain in ${source}`, (t) => {
    t.is(givenIn(run(t, source)), undefined);
  });
}

test("data that reads like the phrase's placeholder is left alone", (t) => {
  const [text, wanted] = ["a", "the expected value"];
  const error = failureOf(t, () => text.shouldEqual(wanted));
  t.is(error.expectation, 'should equal "the expected value"');
  t.is(givenIn(error), 'wanted = "the expected value"');
});

test("long source and long values are cut", (t) => {
  const sum = `quota${" + 0".repeat(50)}`;
  t.regex(givenIn(run(t, `used.shouldBeLessThan(${sum})`)), /^quota \+ 0.{30,40}….{15} = 100$/);
  t.regex(givenIn(run(t, "used.shouldBeAllowed(saved)")), /^saved = \[.{30,80}… \d+ more\]$/);
  t.is(
    run(t, `saved.shouldEqual(rows(${sum}))`).expectation,
    "should equal the expected value, but differs in 1 place",
  );
});

for (const [source, given] of [
  ["used.shouldBeLessThan<number>(quota!)", "quota! = 100"],
  ["used.shouldBeAllowed<(a: 1) => 2, [3]>(low, high)", "low = 1, high = 5"],
  ["used.shouldBeAllowed(plan.limit<1, 2>(), low)", "plan.limit<1, 2>() = 100, low = 1"],
  ["used.shouldBeAllowed([1] as const, { a: 1 } satisfies Record<string, 1>)", undefined],
  ["used.shouldBeAllowed(<T,>(a: T): T => a, new Map<1, 2>())", undefined],
]) {
  test(`${source} in TypeScript is given ${given}`, async (t) => {
    const error = await t.throwsAsync(import(pathToFileURL(save(source, "mts")).href));
    t.is(givenIn(error), given);
  });
}

test("a file that does not match the call names no argument", (t) => {
  const source = "used.shouldBeLessThan(quota)";
  for (const other of [
    `\n${source}`,
    "used.shouldBeLessThan(low, high)",
    "used.shouldBeLessThan(low",
    "used.shouldBeLessThan < low",
  ]) {
    t.is(givenIn(run(t, source, save(other))), undefined);
  }
});

test("a file that is edited during the run names no argument", (t) => {
  const register = new URL("../../src/register.ts", import.meta.url).href;
  const source = lines(
    `import "${register}";`,
    'import fs from "node:fs";',
    "const [used, quota, limit, file] = [120, 100, 5, new URL(import.meta.url)];",
    "const check = () => { try { used.shouldBeLessThan(quota) } catch (e) { console.log(e.message) } };",
    "check();",
    "await new Promise((resolve) => setTimeout(resolve, 30));",
    'fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("(quota)", "(limit)"));',
    "check();",
  );
  const output = execFileSync(process.execPath, ["--import=tsx", save(source, "mjs")]);
  const plain = ["used should be less than 100", "  but was: 120"];
  t.is(String(output), lines(...plain, "  given: quota = 100", ...plain, ""));
});

for (const [source, name] of [
  ["ensure(plan.missing, beSome())", "plan.missing"],
  ["library.ensure(plan.missing, beSome())", "plan.missing"],
  ["ensure(used, beSome()); ensure(nothing, beSome())", "nothing"],
  ["ensure(...[nothing, beSome()])", "undefined"],
  ["ensure.call(plan, nothing, beSome())", "undefined"],
  ["var assume = ensure; assume(nothing, beSome())", "undefined"],
  ["that(json).shouldBeJson().shouldBeNull()", "json.shouldBeJson()"],
  [
    'json.shouldBeJson().shouldBeSome().get("id").shouldBeNull()',
    'json.shouldBeJson().shouldBeSome().get("id")',
  ],
  ["json.shouldBeJson().shouldBeSome().shouldBeNull()", "json.shouldBeJson()"],
  ["var parsed = that(json).shouldBeJson(); parsed.shouldBeNull()", "parsed"],
  ['json.shouldBeJson()["shouldBeNull"]()', '"{\\"id\\":1}".shouldBeJson()'],
  ["json.slice(1).shouldBeJson()", "json.slice(1)"],
  ["defineHelper(ensure)(nothing, beSome())", "undefined"],
  ["({ shouldBeEmpty: defineHelper(json.shouldBeEmpty.bind('a')) }).shouldBeEmpty()", '"a"'],
]) {
  test(`${source} is about ${name}`, (t) => {
    t.is(run(t, source).subject, name);
  });
}

for (const extension of ["mts", "cts"]) {
  test(`an imported ensure names its subject in a .${extension} file`, async (t) => {
    const index = JSON.stringify(save("exports.ensure = library.ensure;", "cjs"));
    const source = `import { ensure } from ${index};\nensure<1, 2>(plan.missing, beSome());`;
    const error = await t.throwsAsync(import(pathToFileURL(save(source, extension)).href));
    t.is(error.subject, "plan.missing");
  });
}

test("ensure shows the value under the name", (t) => {
  const found = [].at(0);
  t.regex(
    messageOf(t, () => ensure(found, beSome())),
    /^found should .*\n {2}but was: undefined$/,
  );
});

test("a helper's failure keeps the names of the helper's own line", async (t) => {
  const message = lines(
    "amount should be less than 50",
    "  but was: 120",
    "  given: most / 2 = 50",
  );
  const shouldBeLessThan = defineHelper((most, amount) => amount.shouldBeLessThan(most / 2));
  const later = defineHelper(async (most, amount) => {
    await Promise.resolve();
    amount.shouldBeLessThan(most / 2);
  });
  t.is(
    messageOf(t, () => ({ shouldBeLessThan }).shouldBeLessThan(quota, used)),
    message,
  );
  t.is(
    messageOf(t, () => softly(() => because("row 1", () => shouldBeLessThan(quota, used)))),
    lines(message, "  because: row 1"),
  );
  await t.throwsAsync(later(quota, used), { message });
});
