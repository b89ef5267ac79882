import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import test from "ava";
import { run } from "../../src/migrate/command.js";

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "clearshould-migrate-")));
test.after.always(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Makes a project of these files, and goes into it. The tests are synchronous, so none overlap. */
function project(files) {
  process.chdir(fs.mkdtempSync(join(scratch, "project-")));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content as string);
  }
}

function command(...args) {
  const result = { out: "", error: "", status: 0 };
  result.status = run(args, {
    out: (text) => (result.out += text),
    error: (text) => (result.error += text),
  });
  return result;
}

const read = (path) => fs.readFileSync(path, "utf8");

const BEFORE = 'import { expect } from "vitest";\nexpect(a).toBe("é");\n';
const AFTER = 'import { that } from "clearshould";\nthat(a).shouldBeSameAs("é");\n';

test("the summary counts, lists what is left, and gives the configure line", (t) => {
  const long = `expect(a).toMatchInlineSnapshot(\`\n${"x".repeat(99)}\`);`;
  project({ "a.js": `${BEFORE}${long}\n  expect(a).toBeNull;\n`, "b.js": "" });
  t.deepEqual(command("migrate", "."), {
    status: 0,
    error: "",
    out: `Left as they are (1):
  a.js:3:1  a snapshot: expect(a).toMatchInlineSnapshot(\` xxxxxx…${"x".repeat(37)}\`)

Never called, so they check nothing (1):
  a.js:5:3  expect(a).toBeNull

clearshould compares more strictly. To keep the old rule, import configure and put this in your tests' set-up:
  configure({ equality: { ignoreClass: true, ignoreUndefined: true } });

Converted 1 of 3 assertions, in 1 of 2 files.
`,
  });
});

test("chai needs only ignoreClass, and node:assert no line at all", (t) => {
  project({ "a.js": "expect(a).to.eql(b);", "b.js": 'require("assert").deepStrictEqual(a, b);' });
  t.regex(command("migrate", "a.js").out, /\{ equality: \{ ignoreClass: true \} \}/);
  t.is(command("migrate", "b.js").out, "Converted 1 of 1 assertion, in 1 of 1 file.\n");
});

test("--dry-run shows the diff and writes nothing", (t) => {
  project({ "a.js": BEFORE });
  const { out } = command("migrate", "--dry-run", "a.js");
  t.regex(out, /^--- a\.js\n\+\+\+ a\.js\n@@ .*-expect\(a\).*\+that\(a\).*Would convert 1 of 1/s);
  t.is(read("a.js"), BEFORE);
});

test("--help shows the usage, and so does a wrong command line, after its cause", (t) => {
  t.like(command("--help"), { status: 0, error: "" });
  t.regex(command("migrate", "-h").out, /^Usage: clearshould migrate/);
  for (const [args, cause] of [
    [[], "A command is missing"],
    [["move", "."], "Unknown command 'move'"],
    [["migrate"], "Name the files or folders"],
    [["migrate", "--dryrun", "."], "--dryrun"],
    [["migrate", "--should=jest", "."], "not 'jest'"],
  ] as [string[], string][]) {
    const { status, out, error } = command(...args);
    t.deepEqual([status, out], [2, ""]);
    t.true(error.includes(cause) && error.includes("Usage:"), error);
  }
});

test("a byte-order mark and the encoding stay", (t) => {
  const encodings = {
    "a.js": (text) => Buffer.from(`\uFEFF${text}`),
    "b.js": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "c.js": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  };
  const entries = Object.entries(encodings);
  project(Object.fromEntries(entries.map(([path, encode]) => [path, encode(BEFORE)])));
  t.is(command("migrate", ".").status, 0);
  for (const [path, encode] of entries) t.deepEqual(fs.readFileSync(path), encode(AFTER));
});

test("a file that cannot be handled is reported and untouched, and the rest go on", (t) => {
  const bad = {
    "a.js": Buffer.from(`${BEFORE}if (`),
    "b.js": Buffer.from(BEFORE, "latin1"),
    "c.js": Buffer.from(BEFORE, "utf16le"),
    "d.js": Buffer.from(BEFORE),
    "e.coffee": Buffer.from(BEFORE),
  };
  project({ ...bad, "z.js": BEFORE });
  fs.chmodSync("d.js", 0o444);
  const { status, out, error } = command("migrate", "e.coffee", "gone", ".");
  t.is(status, 1);
  t.deepEqual(error.trim().split("\n"), [
    "e.coffee: it is no JavaScript or TypeScript source",
    "gone: there is no such file or folder",
    "a.js: it does not parse: Unexpected token (3:4)",
    "b.js: line 2 is not valid UTF-8; save the file as UTF-8",
    "c.js: it is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8",
    "d.js: it is read-only",
  ]);
  t.regex(out, /Converted 1 of 1 assertion.*\n6 paths could not be handled/);
  for (const [path, bytes] of Object.entries(bad)) t.deepEqual(fs.readFileSync(path), bytes);
  t.is(read("z.js"), AFTER);
  t.deepEqual(fs.readdirSync(".").sort(), [...Object.keys(bad), "z.js"]);
});

test("node_modules, hidden folders and declarations are skipped", (t) => {
  const skipped = [
    "node_modules/a/a.js",
    "test/node_modules/a.js",
    ".cache/a.js",
    "a.d.ts",
    "a.md",
  ];
  project(Object.fromEntries([...skipped, "test/deep/a.mts"].map((path) => [path, BEFORE])));
  t.is(command("migrate", ".").status, 0);
  t.regex(command("migrate", "node_modules/a").error, /node_modules is never changed/);
  for (const path of skipped) t.is(read(path), BEFORE);
  t.is(read("test/deep/a.mts"), AFTER);
});

test("a link stays a link, a mode stays, and a file named twice counts once", (t) => {
  project({ "a.js": BEFORE });
  fs.chmodSync("a.js", 0o751);
  fs.symlinkSync("a.js", "b.js");
  t.regex(command("migrate", "b.js", ".").out, /in 1 of 1 file\./);
  t.true(fs.lstatSync("b.js").isSymbolicLink());
  t.is(fs.statSync("a.js").mode & 0o777, 0o751);
  t.is(read("a.js"), AFTER);
});

test("package.json says whose should it is, and else --should does", (t) => {
  const converted = (devDependencies, ...options) => {
    const manifest = `\uFEFF${JSON.stringify({ type: "module", devDependencies })}`;
    project({ "package.json": manifest, "test/a.js": 'a.should.throw("b");' });
    command("migrate", ...options, "test");
    return read("test/a.js");
  };
  t.regex(converted({ chai: "6" }), /^import .*shouldThrow\("b"\)/s);
  t.regex(converted({ should: "13" }), /shouldThrow\(\{ message: "b" \}\)/);
  t.is(converted({ chai: "6", should: "13" }), 'a.should.throw("b");');
  t.regex(converted({ chai: "6", should: "13" }, "--should", "chai"), /shouldThrow\("b"\)/);
});

test("in a repository of several packages, the nearest package.json decides", (t) => {
  const manifest = (name) => JSON.stringify({ devDependencies: { [name]: "*" } });
  const files = { "package.json": manifest("chai"), "a/package.json": manifest("should") };
  project({ ...files, "a/a.js": 'a.should.throw("b");' });
  command("migrate", ".");
  t.regex(read("a/a.js"), /shouldThrow\(\{ message: "b" \}\)/);
});

test("the import of should stays while another file lives on it", (t) => {
  project({ "a.js": 'import "should";\na.should.be.ok();\n', "b.js": "b.should.be.mine();\n" });
  command("migrate", ".");
  t.regex(read("a.js"), /^import "should";.*that\(a\)/s);
});

test("node:assert among the project's sources stays, unless the file is named or is a test", (t) => {
  const text = 'import assert from "node:assert";\nassert(a);\n';
  project({ "src/a.js": text, "src/a.test.js": text, "src/b.js": `${text}it("b", () => {});` });
  t.regex(command("migrate", ".").out, /a\.js:2:1 {2}the file does not look.*Converted 2 of 3/s);
  t.regex(command("migrate", "src/a.js").out, /Converted 1 of 1/);
});

test("an expect that a set-up module only passes on is followed", (t) => {
  const counted = (setUp) => {
    project({
      "set-up.ts": setUp,
      "a.ts": 'import { expect } from "./set-up.js";\nexpect(a).to.exist;',
    });
    return Number(/Converted (\d)/.exec(command("migrate", "a.ts").out)[1]);
  };
  t.is(counted('export { expect } from "chai";'), 1);
  t.is(counted('import { expect as own } from "chai"; export { own as expect };'), 1);
  t.is(counted('import chai from "chai"; export const { expect } = chai;'), 1);
  t.is(counted('exports.expect = require("chai").expect;'), 1);
  t.is(counted('const { expect } = require("chai"); module.exports = { expect };'), 1);
  t.is(counted('import chai from "chai"; export const expect = (a) => chai.expect(a + 1);'), 0);
  t.is(counted('export { expect } from "chai"; Assertion.overwriteProperty("exist", b);'), 0);
  t.is(counted("export const other = 1; module.exports = { expect() {} };"), 0);
  t.is(counted("export {"), 0);
});

test("a name in capitals, old line ends and a stray escape are no trouble", (t) => {
  project({ "A.TS": BEFORE.replaceAll("\n", " \r"), "b.js": "\x1b[0m" });
  const { out, error } = command("migrate", "--dry-run", ".");
  t.regex(out, /\n\+that\(a\)\.shouldBeSameAs\("é"\); \n/);
  t.is(error, "b.js: it does not parse: Unexpected character '\\u001b'. (1:0)\n");
});
