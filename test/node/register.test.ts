import test from "ava";
import { pathToFileURL } from "node:url";
import { that, unregister } from "../../src/index.js";
import * as node from "../../src/node.js";
import { lines, messageOf } from "../support/failures.js";
import { enterFolder } from "./support/folders.js";

const methodsOf = (names) =>
  names
    .map((name) => name[0].toUpperCase() + name.slice(1))
    .flatMap((name) => [`should${name}`, `shouldNot${name}`]);

const onStrings = () =>
  Object.getOwnPropertyNames(String.prototype).filter((name) => name.startsWith("should"));

test.serial(
  "clearshould/node installs nothing, and its register entry one pair a matcher",
  async (t) => {
    t.deepEqual(onStrings(), []);
    t.false("shouldExist" in that("a"));
    await import("../../src/register/node.js");
    const forPaths = Object.keys(node).filter((name) => !/output$/i.test(name));
    t.deepEqual(onStrings().sort(), methodsOf(forPaths).sort());
    t.deepEqual(
      methodsOf([...forPaths, "output"]).filter((name) => !(name in that("a"))),
      [],
    );
  },
);

test.serial("the methods chain, and name their subject by its source", async (t) => {
  await import("../../src/register/node.js");
  enterFolder(t, { "app.log": "an error" });
  const [log, url] = ["app.log", pathToFileURL("app.log")];
  const greet = () => console.log("hi");
  t.is(log.shouldBeAFile().shouldHaveExtension("log").shouldHaveText(/error/), log);
  t.is(that(url).shouldExist().shouldNotBeADirectory().value, url);
  t.is(that(greet).shouldOutput({ stdout: "hi\n" }).shouldNotOutput({ stderr: /./ }).value, greet);
  t.is(
    messageOf(t, () => log.shouldExist().shouldNotHaveText(/error/)),
    lines(
      'log should not have its text match /error/, but has "error" at index 3',
      '  path: "app.log"',
      '  but was: "an error"',
    ),
  );
  t.regex(
    messageOf(t, () => that(greet).shouldOutput({ stdout: "" })),
    /^greet should write the expected output to stdout\n/,
  );
});

test.serial("unregister takes the methods off strings", async (t) => {
  await import("../../src/register/node.js");
  unregister();
  t.deepEqual(onStrings(), []);
});
