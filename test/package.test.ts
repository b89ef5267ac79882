import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import test from "ava";
import ts from "typescript";

const SOURCES = [
  "src",
  "scripts",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  ".npmrc",
  ".gitignore",
  "LICENSE",
  "README.md",
];
const NODE_ONLY = ["./ava", "./eslint", "./jest", "./node", "./register/node", "./vitest"];
const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));
const entries = Object.keys(manifest.exports).filter((entry) => entry !== "./package.json");

// Neither the npm script nor the git hook that started us may point these commands at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:GIT_|npm_config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env });
const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--prefer-offline", "--no-audit");

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "clearshould-package-")));
const installs = {};

test.before(async () => {
  const source = await commitWorkingTree();
  const results = await Promise.allSettled([
    pack(source).then((tarball) => install("npm pack", tarball)),
    install("git", `git+${pathToFileURL(source)}`),
  ]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
});

test.after.always(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** A copy, since packing rebuilds `dist`, which other test files are reading. */
async function commitWorkingTree() {
  const source = join(scratch, "source");
  for (const path of SOURCES) fs.cpSync(path, join(source, path), { recursive: true });
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"];
  const git = (...args) => run(source, "git", ...settings.flatMap((one) => ["-c", one]), ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-verify", "--message=Working tree");
  return source;
}

async function pack(source) {
  fs.symlinkSync(resolve("node_modules"), join(source, "node_modules"), "junction");
  await npm(source, "pack", "--pack-destination", scratch);
  return join(scratch, `clearshould-${manifest.version}.tgz`);
}

async function install(name, specifier) {
  const project = fs.mkdtempSync(join(scratch, "project-"));
  fs.writeFileSync(join(project, "package.json"), "{}");
  const { stdout, stderr } = await npm(project, "install", specifier);
  const root = join(project, "node_modules/clearshould");
  installs[name] = { project, root, log: stdout + stderr };
}

/** The files that loading one brings in, and the packages and Node modules that they name. */
function loadedBy(file, found = { files: new Set(), modules: new Set() }) {
  if (found.files.has(file)) return found;
  found.files.add(file);
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(file, "utf8"), true, true);
  for (const { fileName: specifier } of importedFiles) {
    if (specifier.startsWith(".")) loadedBy(resolve(dirname(file), specifier), found);
    else found.modules.add(specifier);
  }
  return found;
}

const fileOf = (entry, condition) =>
  join(installs["npm pack"].root, manifest.exports[entry][condition].default);

const PROGRAM = `
"P@ssw0rd1".shouldContainADigit().shouldNotBeEmpty();
that({ ids: [1, 2] }).get("ids").shouldContain(2);
const user = { email: "alice" };
try {
  user.email.shouldContainADigit();
} catch (error) {
  console.log(error instanceof AssertionError, error.message);
}`;

const HEADERS = {
  mjs: 'import "clearshould/register"; import { AssertionError, that } from "clearshould";',
  cjs: 'require("clearshould/register"); const { AssertionError, that } = require("clearshould");',
};

for (const name of ["npm pack", "git"]) {
  for (const [extension, header] of Object.entries(HEADERS)) {
    test(`from ${name}, a .${extension} file runs without a warning`, async (t) => {
      const { project } = installs[name];
      const file = join(project, `main.${extension}`);
      fs.writeFileSync(file, header + PROGRAM);
      const { stdout, stderr } = await run(project, "node", "--pending-deprecation", file);
      t.is(stdout, 'true user.email should contain a digit\n  but was: "alice"\n');
      t.is(stderr, "");
    });
  }

  test(`from ${name}, nothing else is installed, and nothing is deprecated`, (t) => {
    const { project, log } = installs[name];
    const installed = fs.readdirSync(join(project, "node_modules"));
    t.deepEqual(installed.sort(), [".bin", ".package-lock.json", "clearshould"]);
    t.notRegex(log, /deprecated/i);
  });

  test(`from ${name}, every file that the manifest names is there, and no source`, (t) => {
    const { root } = installs[name];
    for (const file of JSON.stringify(manifest).match(/\.\/dist\/[^"*]+(?=")/g)) {
      t.true(fs.existsSync(join(root, file)), file);
    }
    const shipped = fs.readdirSync(root);
    t.deepEqual(shipped.sort(), ["LICENSE", "README.md", "dist", "package.json"]);
  });

  test(`from ${name}, the licences ship, those of the bundled code too`, (t) => {
    const read = (file) => fs.readFileSync(join(installs[name].root, file), "utf8");
    t.regex(read("LICENSE"), /^MIT License/);
    const notices = read("dist/THIRD-PARTY-NOTICES.txt");
    const [, list] = /^\/\/ Bundles (.+)\. See /.exec(read("dist/esm/shared.js"));
    for (const bundled of list.split(", ")) {
      const licence = fs.readFileSync(`node_modules/${bundled}/LICENSE`, "utf8");
      t.true(notices.includes(`${bundled}\n\n${licence.trim()}`), bundled);
    }
  });
}

for (const condition of ["import", "require"]) {
  test(`by ${condition}, only the Node-only entries name another module`, (t) => {
    for (const entry of entries.filter((one) => !NODE_ONLY.includes(one))) {
      t.deepEqual([...loadedBy(fileOf(entry, condition)).modules], [], entry);
    }
    t.true([...loadedBy(fileOf("./ava", condition)).modules].some(isBuiltin));
  });

  test(`by ${condition}, a runner's entry names only that runner`, (t) => {
    const packagesOf = (entry) =>
      [...loadedBy(fileOf(entry, condition)).modules].filter((name) => !isBuiltin(name));
    t.deepEqual(packagesOf("./jest"), ["@jest/globals"]);
    t.deepEqual([...loadedBy(fileOf("./vitest", condition)).modules], ["vitest"]);
  });

  test(`by ${condition}, clearshould/register loads two files`, (t) => {
    t.is(loadedBy(fileOf("./register", condition)).files.size, 2);
  });

  test(`by ${condition}, the shortened chunk is in ASCII, and throws from short lines`, (t) => {
    const [, chunk] = loadedBy(fileOf("./register", condition)).files;
    const text = fs.readFileSync(chunk, "utf8");
    t.notRegex(text, /[^\n -~]/);
    const lengths = text.match(/^.*\bthrow\b.*$/gm).map((line) => line.length);
    t.true(Math.max(...lengths) < 250, String(Math.max(...lengths)));
  });
}

const printedBy = async (flags, program) => {
  const { project } = installs["npm pack"];
  return JSON.parse((await run(project, "node", ...flags, "--eval", program)).stdout);
};

for (const [type, load] of [
  ["module", "await import"],
  ["commonjs", "require"],
]) {
  test(`as a ${type}, each exported function has the name that messages show`, async (t) => {
    const names = await printedBy(
      [`--input-type=${type}`],
      `const exported = Object.entries(${load}("clearshould"));
      const functions = exported.filter(([, value]) => typeof value === "function");
      console.log(JSON.stringify(functions.map(([key, { name }]) => [key, name])));`,
    );
    t.true(names.length > 100);
    t.deepEqual(
      names.filter(([key, name]) => key !== name),
      [],
    );
  });
}

test("a mistake's stack starts at the user's line", async (t) => {
  const { tops, limit } = await printedBy(
    [],
    `require("clearshould/register");
    const { that, haveSize, bePositive } = require("clearshould");
    const mistakes = {
      byMethod: () => [1].shouldHaveSize(-1),
      byFactory: () => haveSize(-1),
      deepInData: () => that({}).shouldMatchFields({ a: [{ b: [{ c: bePositive }] }] }),
    };
    const topOf = (make) => { try { make(); } catch ({ stack }) { return stack.split("\\n")[1]; } };
    const tops = Object.values(mistakes).map(topOf);
    console.log(JSON.stringify({ tops, limit: Error.stackTraceLimit }));`,
  );
  t.deepEqual(
    tops.map((frame) => /at (\w+)/.exec(frame)[1]),
    ["byMethod", "byFactory", "deepInData"],
  );
  t.is(limit, 10);
});

for (const entry of ["", "/register", "/register/object", "/register/node", "/node"]) {
  test(`clearshould${entry} leaves no prototype in the engine's slow mode`, async (t) => {
    const slow = await printedBy(
      ["--allow-natives-syntax"],
      `require("clearshould${entry}");
      const classes = [String, Number, BigInt, Boolean, Date, Array, Set, Map, Object, Promise];
      const slow = classes.filter(({ prototype }) => !%HasFastProperties(prototype));
      console.log(JSON.stringify(slow.map(({ name }) => name)));`,
    );
    t.deepEqual(slow, []);
  });
}
