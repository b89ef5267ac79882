import test from "ava";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { devNull } from "node:os";
import { pathToFileURL } from "node:url";
import { that } from "../../src/index.js";
import * as node from "../../src/node.js";
import { failureOf, lines } from "../support/failures.js";
import { checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";
import { enterFolder, whileLocked } from "./support/folders.js";

const { beADirectory, beAFile, beASymbolicLink, beReadonly, beWritable, beZeroSized, exist } = node;

const TREE = {
  file: "abc",
  empty: "",
  folder: null,
  "to-file": { linkTo: "file" },
  "to-folder": { linkTo: "folder" },
  dangling: { linkTo: "gone" },
  loop: { linkTo: "loop" },
};
const MISSING = ["gone", "folder/gone", "file/below"];
const NO_PATHS = ["", "a\0b", 1, null, undefined, {}, ["file"], new URL("https://example.com/")];

const CONTENT_CHECKS = [
  beZeroSized(),
  node.haveText(""),
  node.haveBytes([]),
  node.containFileName("a"),
];

test.serial("exist follows links, and plainly fails on a missing path", (t) => {
  enterFolder(t, TREE);
  checkVerdicts(t, exist(), {
    passes: ["file", "folder", "to-file", "."],
    fails: [...MISSING, "dangling"],
    cannotJudge: ["loop", "x".repeat(5000), ...NO_PATHS],
  });
});

test.serial("the kind checks plainly fail on another kind or a missing path", (t) => {
  enterFolder(t, TREE);
  checkVerdicts(t, beAFile(), {
    passes: ["file", "to-file"],
    fails: ["folder", "to-folder", "dangling", ...MISSING],
    cannotJudge: ["loop", ...NO_PATHS],
  });
  checkVerdicts(t, beADirectory(), {
    passes: ["folder", "folder/", "to-folder"],
    fails: ["file", "to-file", "dangling", ...MISSING],
    cannotJudge: ["loop"],
  });
  checkVerdicts(t, beASymbolicLink(), {
    passes: ["to-file", "to-folder", "dangling", "loop"],
    fails: ["file", "folder", ...MISSING],
    cannotJudge: ["loop/below"],
  });
});

test.serial("every other check of the disk cannot judge a missing path", (t) => {
  enterFolder(t, TREE);
  for (const matcher of [beReadonly(), beWritable(), ...CONTENT_CHECKS])
    checkVerdicts(t, matcher, { cannotJudge: [...MISSING, "dangling", "loop", ...NO_PATHS] });
});

test.serial("a file: URL is a path, as an object or as text", (t) => {
  enterFolder(t, { "100% é.txt": "" });
  const [there, gone] = [pathToFileURL("100% é.txt"), pathToFileURL("gone")];
  checkVerdicts(t, exist(), {
    passes: [there, there.href, import.meta.url],
    fails: [gone, gone.href, "file:gone"],
    cannotJudge: ["file:///a%2Fb"],
  });
});

test.serial("a path behind a locked folder is not taken for missing", (t) => {
  enterFolder(t, { "locked/file": "" });
  whileLocked("locked", () => {
    for (const matcher of [exist(), beAFile(), beADirectory(), beASymbolicLink()])
      checkVerdicts(t, matcher, { cannotJudge: ["locked/file", "locked/gone"] });
    const error = failureOf(t, () => that("locked/file", "it").shouldNot(exist()));
    t.is(error.cause.code, "EACCES");
    t.is(
      error.message,
      lines(
        "it should not exist, but cannot be judged: it cannot be read (EACCES)",
        '  path: "locked/file"',
      ),
    );
  });
});

test.serial("pipes, sockets and devices exist, but are never read", async (t) => {
  enterFolder(t);
  execFileSync("mkfifo", ["pipe"]);
  const server = createServer().listen("socket");
  t.teardown(() => server.close());
  await once(server, "listening");
  const kinds = { pipe: "a named pipe", socket: "a socket", [devNull]: "a device" };
  const paths = Object.keys(kinds);
  checkVerdicts(t, exist(), { passes: paths });
  for (const matcher of CONTENT_CHECKS) checkVerdicts(t, matcher, { cannotJudge: paths });
  for (const [path, kind] of Object.entries(kinds)) {
    t.is(
      plainMessage(t, path, beAFile()),
      lines(`it should be a file, but is ${kind}`, `  path: "${path}"`),
    );
  }
});

test.serial("beZeroSized judges regular files only", (t) => {
  enterFolder(t, TREE);
  checkVerdicts(t, beZeroSized(), {
    passes: ["empty"],
    fails: ["file", "to-file"],
    cannotJudge: ["folder"],
  });
});

const STATUS = "/proc/self/status";

(existsSync(STATUS) ? test.serial : test.skip)("a reported size of 0 is not believed", (t) => {
  t.is(statSync(STATUS).size, 0);
  checkVerdicts(t, node.haveText(/^Pid:/m), { passes: [STATUS] });
  t.is(
    plainMessage(t, STATUS, beZeroSized()),
    lines(
      "it should be zero-sized, but has content, though it reports a size of 0",
      `  path: "${STATUS}"`,
    ),
  );
  t.is(
    plainMessage(t, STATUS, node.haveText(/Pid/, { maxBytes: 10 })),
    lines(
      "it should have its text match /Pid/, but cannot be judged: it is past the limit of 10 bytes",
      `  path: "${STATUS}"`,
      "  note: the option maxBytes sets the limit",
    ),
  );
});

test.serial("beReadonly and beWritable go by the permission bits", (t) => {
  const [locked, open] = [
    ["444", "555", "000"],
    ["644", "464", "446"],
  ];
  const modes = [...locked, ...open];
  enterFolder(t, {
    ...Object.fromEntries(modes.map((mode) => [mode, ""])),
    link: { linkTo: "444" },
  });
  for (const mode of modes) chmodSync(mode, mode);
  checkVerdicts(t, beReadonly(), { passes: [...locked, "link"], fails: [...open, "."] });
  checkVerdicts(t, beWritable(), { passes: [...open, "."], fails: [...locked, "link"] });
  const messages = [
    [plainMessage(t, "644", beReadonly()), "be read-only", "644"],
    [negatedMessage(t, "444", beReadonly()), "not be read-only", "444"],
    [plainMessage(t, "000", beWritable()), "be writable", "000"],
    [negatedMessage(t, "464", beWritable()), "not be writable", "464"],
  ];
  for (const [message, phrase, mode] of messages)
    t.is(message, lines(`it should ${phrase}, but has the mode ${mode}`, `  path: "${mode}"`));
});

test.serial("a failure says what is at the path", (t) => {
  enterFolder(t, TREE);
  const cases = [
    [negatedMessage, "folder", exist(), "not exist, but is a directory"],
    [plainMessage, "loop", exist(), "exist, but cannot be judged: its links form a loop"],
    [plainMessage, "folder", beAFile(), "be a file, but is a directory"],
    [negatedMessage, "file", beAFile(), "not be a file"],
    [plainMessage, "file", beADirectory(), "be a directory, but is a file"],
    [negatedMessage, "folder", beADirectory(), "not be a directory"],
    [plainMessage, "file", beASymbolicLink(), "be a symbolic link, but is a file"],
    [negatedMessage, "loop", beASymbolicLink(), "not be a symbolic link"],
    [plainMessage, "file", beZeroSized(), "be zero-sized, but has 3 bytes"],
    [negatedMessage, "empty", beZeroSized(), "not be zero-sized"],
    [
      plainMessage,
      "folder",
      beZeroSized(),
      "be zero-sized, but cannot be judged: it is a directory, not a file",
    ],
  ];
  for (const [messageOf, path, matcher, words] of cases)
    t.is(messageOf(t, path, matcher), lines(`it should ${words}`, `  path: "${path}"`));
});

test.serial("a missing path is shown with where it was looked for", (t) => {
  const folder = enterFolder(t, TREE);
  t.is(
    plainMessage(t, "/no/such/clearshould", exist()),
    lines("it should exist, but is missing", '  path: "/no/such/clearshould"'),
  );
  t.is(
    plainMessage(t, "dangling", beAFile()),
    lines(
      "it should be a file, but is a link to nothing",
      '  path: "dangling"',
      `  relative to: "${folder}"`,
      '  links to: "gone"',
    ),
  );
  const error = failureOf(t, () => that("gone", "it").shouldNot(beWritable()));
  t.is(error.cause.code, "ENOENT");
  t.is(
    error.message,
    lines(
      "it should not be writable, but cannot be judged: it is missing",
      '  path: "gone"',
      `  relative to: "${folder}"`,
    ),
  );
});

test.serial("an empty string is no path", (t) => {
  t.is(
    negatedMessage(t, "", exist()),
    lines(
      "it should not exist, but cannot be judged: it is not a path or a file: URL",
      '  but was: ""',
    ),
  );
});
