import { parseErrorStacktrace, parseSingleStack } from "@vitest/utils/source-map";
import test from "ava";
import { getStackTraceLines, getTopFrame, separateMessageFromStack } from "jest-message-util";
import { siteOf } from "../../src/core/failing/assertion-error.js";
import { configure, defineMatcher, equal, softly, that } from "../../src/index.js";
import { framesOf, positionOf } from "../../src/report/source/call-site.js";
import { failureOf, lines, messageOf } from "../support/failures.js";

const THIS_FILE = /false-frames\.test\.ts$/;

// Jest passes over the frames of functions without a name.
const withFact = (fact) =>
  function check() {
    const matcher = defineMatcher("be valid", Array.isArray, () => [fact]);
    that(1, "it").should(matcher);
  };

function checkFrames(t, error) {
  const { message, stack } = error;
  t.regex(parseErrorStacktrace({ stack })[0].file, THIS_FILE);
  // Vitest reads each line like this in Firefox and Safari.
  for (const line of message.split("\n")) t.is(parseSingleStack(line), null);
  const forJest = separateMessageFromStack(stack);
  t.is(forJest.message, `AssertionError: ${message}`);
  t.regex(getTopFrame(getStackTraceLines(forJest.stack)).file, THIS_FILE);
  error.message = `Reworded: ${message.slice(1)}`;
  t.regex(positionOf(framesOf(siteOf(error))[0]).file, THIS_FILE);
}

for (const [label, text, line] of [
  ["at .start", "must be after 10:30:15", "At .start: must be after 10:30:15"],
  ["at [0]", "2024-01-01T10:30:15.000Z", "At [0]: 2024-01-01T10:30:15.000Z"],
  ["at run (/app/main.js:1:2)", undefined, "At run (/app/main.js:1:2)"],
  ['at ["std::io"]', undefined, 'At ["std::io"]'],
  ["at .url", "is not localhost:80", "At .url: is not localhost:80"],
  ["at .map", "(native)", "At .map: (native)"],
  ["login", "ann@host:22:33", "login: ann@host:22:33 ."],
  ["at .login", "(ann@host:22:33)", "At .login: (ann@host:22:33) ."],
  // No parser mistakes these, so they stay.
  ["at .start", "must be 10", "at .start: must be 10"],
  ['at .get("a")', undefined, 'at .get("a")'],
  ["attempt", "10:30:15", "attempt: 10:30:15"],
  ["login", '"ann@host:22:33"', 'login: "ann@host:22:33"'],
]) {
  test(`the line ${line} is no stack frame`, (t) => {
    const error = failureOf(t, withFact({ label, text }));
    t.is(error.message, lines("it should be valid", "  but was: 1", `  ${line}`));
    t.is(error.facts[1].label, label);
    checkFrames(t, error);
  });
}

const START = { label: "at .start", text: "must be after 10:30:15" };

test("nor is a line deep in a soft block's message", (t) => {
  const error = failureOf(t, function check() {
    softly(() => [START, START].forEach((fact) => withFact(fact)()));
  });
  t.regex(error.message, /\n {4}At \.start/);
  checkFrames(t, error);
});

test.serial("nor a line of a configured renderer", (t) => {
  const before = configure({ render: ({ facts }) => `no\n${facts[1].label} ${facts[1].value}` });
  t.teardown(() => configure(before));
  checkFrames(t, failureOf(t, withFact(START)));
});

test("a wrapper that passes a message on does not repeat such a line", (t) => {
  const wrapper = { test: (value) => ({ ...equal({ "a::b": 1 }).test(value) }) };
  const message = messageOf(t, () => that({ "a::b": 2 }).should(wrapper));
  t.is(message.match(/at \["a::b"\]/gi).length, 1);
});

test("an error without frames has no site, whatever its message holds", (t) => {
  const error = failureOf(t, withFact({ label: "at .a" }));
  Object.assign(error, { message: "other", stack: error.message });
  t.deepEqual(framesOf(siteOf(error)), []);
});
