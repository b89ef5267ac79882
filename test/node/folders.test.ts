import test from "ava";
import { that } from "../../src/index.js";
import { containAllFileNames, containAnyOfFileNames, containFileName } from "../../src/node.js";
import { failureOf, lines } from "../support/failures.js";
import {
  checkMistake,
  checkVerdicts,
  mustBe,
  negatedMessage,
  plainMessage,
} from "../support/verdicts.js";
import { enterFolder, whileLocked } from "./support/folders.js";

const TREE = { "site/a.txt": "", "site/css/b.css": "", "site/css/old/a.txt": "", empty: null };

test.serial("containFileName finds files and folders at any depth, by their whole name", (t) => {
  enterFolder(t, TREE);
  checkVerdicts(t, containFileName("b.css"), {
    passes: [".", "site", "site/css/"],
    fails: ["empty", "site/css/old"],
    cannotJudge: ["gone", "site/css/b.css"],
  });
  checkVerdicts(t, containFileName("css"), { passes: ["site"], fails: ["site/css"] });
  for (const name of ["b", ".css", "B.css"])
    checkVerdicts(t, containFileName(name), { fails: ["site"] });
});

test.serial("a link in the folder counts by its name, and is not followed", (t) => {
  enterFolder(t, {
    "outside/secret": "",
    "site/out": { linkTo: "../outside" },
    "site/up": { linkTo: "." },
    "site/dangling": { linkTo: "gone" },
  });
  checkVerdicts(t, containAllFileNames(["out", "up", "dangling"]), { passes: ["site"] });
  checkVerdicts(t, containFileName("secret"), {
    passes: ["site/out", "site/out/.."],
    fails: ["site"],
  });
});

test.serial("the list forms need all of the names, or one", (t) => {
  enterFolder(t, TREE);
  checkVerdicts(t, containAllFileNames(new Set(["a.txt", "b.css"])), {
    passes: ["site"],
    fails: ["site/css/old", "empty"],
    cannotJudge: ["gone"],
  });
  checkVerdicts(t, containAllFileNames(["b.css", "b.css"]), { passes: ["site"] });
  checkVerdicts(t, containAllFileNames(["a.txt", "c.js"]), { fails: ["site"] });
  checkVerdicts(t, containAnyOfFileNames(["c.js", "b.css"]), {
    passes: ["site"],
    fails: ["site/css/old"],
    cannotJudge: ["gone"],
  });
  checkVerdicts(t, containAllFileNames([]), { passes: ["empty"], cannotJudge: ["gone"] });
  checkVerdicts(t, containAnyOfFileNames([]), { fails: ["site"] });
});

test.serial("a folder that cannot be read leaves absence in doubt, but not presence", (t) => {
  enterFolder(t, { "site/locked/key": "", "site/open/deep/a.txt": "" });
  whileLocked("site/locked", () => {
    checkVerdicts(t, containFileName("a.txt"), { passes: ["site"] });
    checkVerdicts(t, containAnyOfFileNames(["key", "a.txt"]), { passes: ["site"] });
    checkVerdicts(t, containFileName("key"), { cannotJudge: ["site", "site/locked"] });
    checkVerdicts(t, containAllFileNames([]), { cannotJudge: ["site/locked"] });
    const matcher = containAllFileNames(["key", "a.txt"]);
    const error = failureOf(t, () => that("site", "it").shouldNot(matcher));
    t.is(error.cause.code, "EACCES");
    t.is(
      error.message,
      lines(
        'it should not contain all of the file names ["key", "a.txt"], but cannot be judged: not every folder in it can be read',
        '  path: "site"',
        '  missing (1): "key"',
        '  unreadable (1): "locked/"',
      ),
    );
    t.is(
      plainMessage(t, "site/locked", containFileName("key")),
      lines(
        'it should contain the file name "key", but cannot be judged: it cannot be read (EACCES)',
        '  path: "site/locked"',
      ),
    );
  });
});

test.serial("a failure lists what is missing, and what is there", (t) => {
  enterFolder(t, TREE);
  const facts = ['  path: "site/css"', '  holds (3): "b.css", "old", "old/a.txt"'];
  t.is(
    plainMessage(t, "site/css", containFileName("c.js")),
    lines('it should contain the file name "c.js"', ...facts),
  );
  t.is(
    plainMessage(t, "site/css", containAnyOfFileNames(["c.js", "d.js"])),
    lines('it should contain any of the file names ["c.js", "d.js"]', ...facts),
  );
  t.is(
    plainMessage(t, "site/css", containAllFileNames(["a.txt", "c.js"])),
    lines(
      'it should contain all of the file names ["a.txt", "c.js"]',
      facts[0],
      '  missing (1): "c.js"',
      facts[1],
    ),
  );
  t.is(
    plainMessage(t, "empty", containFileName("a")),
    lines('it should contain the file name "a", but is empty', '  path: "empty"'),
  );
});

test.serial("a negated failure says where the names are", (t) => {
  enterFolder(t, TREE);
  const facts = ['  path: "site"', '  found at: "css/b.css"'];
  t.is(
    negatedMessage(t, "site", containFileName("b.css")),
    lines('it should not contain the file name "b.css"', ...facts),
  );
  t.is(
    negatedMessage(t, "site", containAnyOfFileNames(["c.js", "b.css"])),
    lines('it should not contain any of the file names ["c.js", "b.css"]', ...facts),
  );
  t.is(
    negatedMessage(t, "site", containAllFileNames(["b.css", "old"])),
    lines(
      'it should not contain all of the file names ["b.css", "old"]',
      ...facts,
      '  found at: "css/old"',
    ),
  );
});

test.serial("a name that no entry could have is a mistake", (t) => {
  const wanted = "the name of one file, with no folder";
  for (const name of ["", ".", "..", "css/b.css", undefined]) {
    const given = String(JSON.stringify(name));
    checkMistake(t, ".", () => containFileName(name), TypeError, mustBe("name", wanted, given));
    for (const factory of [containAllFileNames, containAnyOfFileNames])
      checkMistake(
        t,
        ".",
        () => factory(["a", name]),
        TypeError,
        mustBe("names[1]", wanted, given),
      );
  }
  checkMistake(t, ".", () => containAllFileNames("a.txt"), TypeError, /^The argument "names" must/);
});
