import test from "ava";
import { resolve } from "node:path";
import {
  beAbsolute,
  beginWithPath,
  beRelative,
  endWithPath,
  haveExtension,
  haveFileName,
} from "../../src/node.js";
import { lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";

const url = new URL("file:///var/my%20logs/app.log");
const NO_PATHS = ["", "a\0", 1, undefined, new URL("https://example.com/app.log")];

test("a path is absolute or relative", (t) => {
  const [absolute, relative] = [
    ["/", "/a", url, url.href],
    ["a", ".", "../a", "~/a"],
  ];
  checkVerdicts(t, beAbsolute(), { passes: absolute, fails: relative, cannotJudge: NO_PATHS });
  checkVerdicts(t, beRelative(), { passes: relative, fails: absolute, cannotJudge: NO_PATHS });
});

test("haveExtension takes an extension with or without its dot", (t) => {
  for (const extension of ["log", ".log"]) {
    checkVerdicts(t, haveExtension(extension), {
      passes: ["a.log", "a.b.log", ".a.log", "a.log/", url],
      fails: ["log", ".log", "x/.log", "catalog", "a.LOG", "a.log.1", "a.log/b"],
      cannotJudge: NO_PATHS,
    });
  }
  checkVerdicts(t, haveExtension("tar.gz"), { passes: ["a.tar.gz"], fails: ["a.gz", "tar.gz"] });
  checkVerdicts(t, haveExtension("a..b"), { passes: ["x.a..b"], fails: ["x.a.b"] });
});

test("haveFileName compares the whole last component", (t) => {
  checkVerdicts(t, haveFileName("app.log"), {
    passes: ["app.log", "/a/app.log", "app.log/", "app.log/.", url],
    fails: ["app", "my-app.log", "App.log", "app.log/a", "app.log/..", "/"],
    cannotJudge: NO_PATHS,
  });
});

test("beginWithPath compares whole components", (t) => {
  checkVerdicts(t, beginWithPath("/var/log/"), {
    passes: ["/var/log", "/var//log/a", "/var/./log", "/tmp/../var/log"],
    fails: ["/var/logs", "/var", "var/log", "/a/var/log", "/var/log/../lib"],
    cannotJudge: NO_PATHS,
  });
  checkVerdicts(t, beginWithPath("./src"), { passes: ["src/a"], fails: ["/src", "../src"] });
  checkVerdicts(t, beginWithPath("/"), { passes: ["/", "/a"], fails: ["a"] });
  checkVerdicts(t, beginWithPath(new URL(".", url)), { passes: [url, "/var/my logs/a"] });
});

test("endWithPath compares whole components", (t) => {
  checkVerdicts(t, endWithPath("my logs/app.log"), {
    passes: [url, "my logs/app.log/", "a/my logs/./app.log"],
    fails: ["app.log", "army logs/app.log", "my logs/app.log/a"],
    cannotJudge: NO_PATHS,
  });
  checkVerdicts(t, endWithPath("/b"), { passes: ["/b"], fails: ["/a/b", "b"] });
});

test("a relative path that lies in an absolute one cannot be judged against it", (t) => {
  const file = resolve("src/a.ts");
  checkVerdicts(t, beginWithPath(resolve("src")), {
    passes: [file],
    fails: ["test/a.ts", "../src"],
    cannotJudge: ["src/a.ts"],
  });
  checkVerdicts(t, beginWithPath("src"), { fails: [resolve("test")], cannotJudge: [file] });
  checkVerdicts(t, endWithPath(file), { fails: ["a.ts"], cannotJudge: ["src/a.ts"] });
  t.regex(
    negatedMessage(t, "src/a.ts", beginWithPath(process.cwd())),
    /cannot be judged: one path is relative and the other absolute\n.*\n {2}note: .*path\.resolve$/,
  );
});

test("a failure shows the path", (t) => {
  const cases = [
    [plainMessage, "a", beAbsolute(), "be an absolute path"],
    [negatedMessage, "/a", beAbsolute(), "not be an absolute path"],
    [plainMessage, "/a", beRelative(), "be a relative path"],
    [negatedMessage, "a", beRelative(), "not be a relative path"],
    [plainMessage, "a.md", haveExtension("txt"), 'have the extension ".txt", but has ".md"'],
    [plainMessage, ".env", haveExtension("env"), 'have the extension ".env", but has none'],
    [negatedMessage, "a.md", haveExtension("md"), 'not have the extension ".md"'],
    [plainMessage, "a/b", haveFileName("a"), 'have the file name "a"'],
    [negatedMessage, "a/b", haveFileName("b"), 'not have the file name "b"'],
  ];
  for (const [messageOf, path, matcher, words] of cases)
    t.is(messageOf(t, path, matcher), lines(`it should ${words}`, `  but was: "${path}"`));
});

test("a failure of a prefix or suffix shows the components that were compared", (t) => {
  const facts = ['  but was: "/a/../bc"', '  components: ["/", "bc"]'];
  const cases = [
    [plainMessage, beginWithPath("/a"), 'begin with the path "/a"'],
    [negatedMessage, beginWithPath("/bc"), 'not begin with the path "/bc"'],
    [plainMessage, endWithPath("c"), 'end with the path "c"'],
    [negatedMessage, endWithPath("bc"), 'not end with the path "bc"'],
  ];
  for (const [messageOf, matcher, words] of cases)
    t.is(messageOf(t, "/a/../bc", matcher), lines(`it should ${words}`, ...facts));
});

test("an argument that no path could have, or that all have, is a mistake", (t) => {
  const check = (factory, name, wanted, values) => {
    for (const value of values) {
      const message = mustBe(name, wanted, JSON.stringify(value));
      checkMistake(t, "a", () => factory(value), TypeError, message);
    }
  };
  const [anExtension, aPath] = [
    'an extension, such as "txt" or ".txt"',
    "a path or a file: URL with at least one component",
  ];
  check(haveExtension, "extension", anExtension, ["", ".", "..a", "*.txt", "a/b"]);
  check(haveExtension, "extension", "a string", [1, undefined]);
  check(haveFileName, "name", "the name of one file, with no folder", ["", ".", "..", "a/b", 1]);
  check(beginWithPath, "prefix", aPath, ["", ".", "a/..", undefined]);
  check(endWithPath, "suffix", aPath, ["", "./", 1]);
});
