import test from "ava";
import { readdirSync } from "node:fs";
import ts from "typescript";
import * as library from "../../src/index.js";
import "../../src/register.js";
import "../../src/register/node.js";
import "../../src/register/object.js";
import { programOf } from "../types/support/programs.js";

const { AssertionError, allOf, beEven, beginWith, bePositive, softly, that } = library;

const program = programOf(["surplus/subject.ts"]);
const checker = program.getTypeChecker();
const file = program.getSourceFile(program.getRootFileNames()[0]);
const [subject] = checker.getExportsOfModule(checker.getSymbolAtLocation(file));

/** The most arguments that the types offer, for each method and step. */
const OFFERED = new Map(
  checker.getPropertiesOfType(checker.getTypeOfSymbol(subject)).map((member) => {
    const counts = checker
      .getTypeOfSymbol(member)
      .getCallSignatures()
      .map(({ declaration, parameters }) =>
        ts.hasRestParameter(declaration) ? Infinity : parameters.length,
      );
    return [member.name, Math.max(...counts)];
  }),
);

function methodsOf(receiver) {
  const names = new Set();
  for (let link = Object(receiver); link; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
  }
  const isOurs =
    "value" in Object(receiver)
      ? (name) => name.startsWith("should") || !(name in {} || name === "value")
      : (name) => name.startsWith("should");
  return [...names].filter(isOurs);
}

async function isRefused(name, call) {
  try {
    await call();
    return false;
  } catch (error) {
    return error instanceof TypeError && error.message.startsWith(`${name} takes `);
  }
}

const RECEIVERS = {
  String: "a",
  Number: 1,
  BigInt: 1n,
  Boolean: true,
  Date: new Date(0),
  Array: [1],
  Set: new Set([1]),
  Map: new Map([[1, 1]]),
  Object: {},
  "that()": that(1),
};

for (const [title, receiver] of Object.entries(RECEIVERS)) {
  test(`every method of ${title} refuses one argument more than its types offer`, async (t) => {
    const names = methodsOf(receiver);
    t.true(names.length >= 8);
    const lax = [];
    for (const name of names.filter((name) => OFFERED.get(name) !== Infinity)) {
      const args = Array.from({ length: OFFERED.get(name) + 1 }, () => undefined);
      if (!(await isRefused(name, () => receiver[name](...args)))) lax.push(name);
    }
    t.deepEqual(lax, []);
  });
}

test("the walk reaches the steps, and the methods for Node", (t) => {
  const reached = methodsOf(that(1));
  for (const name of ["get", "keys", "shouldReject", "shouldBeOk", "shouldOutput"]) {
    t.true(reached.includes(name), name);
  }
  t.true(methodsOf("").includes("shouldBeginWithPath"));
});

test("only the methods that list a call's arguments take any number", (t) => {
  const unlimited = [...OFFERED.keys()].filter((name) => OFFERED.get(name) === Infinity);
  t.deepEqual(
    unlimited.filter((name) => !/Called\w*With$/.test(name)),
    [],
  );
});

test("only a Map takes a second argument to shouldContain", (t) => {
  for (const value of ["a", ["a"], new Set(["a"])]) {
    for (const name of ["shouldContain", "shouldNotContain"]) {
      for (const member of ["a", "z"]) t.throws(() => value[name](member, "a"));
    }
  }
});

test("a method that has kept its matcher still refuses an argument", (t) => {
  for (const receiver of [true, that(true)]) {
    receiver.shouldBeTrue();
    t.throws(() => receiver.shouldBeTrue(false), { message: /^shouldBeTrue takes no argument/ });
  }
});

test("every block, and every function that asserts, refuses a surplus argument", async (t) => {
  const folder = new URL("../../src/blocks/", import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const modules = await Promise.all(files.map((name) => import(new URL(name, folder).href)));
  const blocks = modules.flatMap(Object.keys).filter((name) => name in library);
  t.true(blocks.includes("softly"));
  const block = () => void that(1).shouldEqual(1);
  const calls = {
    because: ["it is so", block],
    defineHelper: [block],
    eventually: [block, {}],
    softly: [block],
    defineStep: [beEven(), Number],
    ensure: [2, beEven()],
    extend: [Number, { beEven }],
    fail: ["no"],
    that: [1, "one"],
  };
  for (const name of new Set([...blocks, ...Object.keys(calls)])) {
    t.true(await isRefused(name, () => library[name](...calls[name], "more")), name);
  }
});

test("a loop may still call a factory or a block with its position", (t) => {
  "abc".should(allOf(...["a", "ab"].map(beginWith)));
  let runs = 0;
  const blocks = [() => void (++runs).shouldBePositive(), () => void (++runs).shouldBePositive()];
  blocks.forEach(softly);
  blocks.map(softly);
  new Set(blocks).forEach(softly);
  new Map(blocks.entries()).forEach(softly);
  Array.from(blocks, softly);
  t.is(runs, 10);
  t.throws(() => [() => void (1).shouldBeEven()].forEach(softly), { instanceOf: AssertionError });
});

test("arguments that only resemble a loop's are refused", (t) => {
  const block = () => void (1).shouldBePositive();
  const resembling = [[0], [0, []], [1, [block]], [0, new Set([block])], [0, new Map()]];
  for (const more of resembling) {
    t.throws(() => softly(block, ...more), { message: /^softly takes at most 1 argument/ });
  }
});

test("the message says what to write instead", (t) => {
  const refuses = (call, message) => t.throws(call, { instanceOf: TypeError, message });
  refuses(
    () => new Map([["a", 1]]).shouldContainKey("a", 2),
    "shouldContainKey takes at most 1 argument, but was also given 2: for a key with its value, use shouldContain(key, value)",
  );
  refuses(
    () => (5).should(bePositive(), beEven()),
    "should takes at most 1 argument, but was also given <should be even>: combine matchers with allOf or anyOf",
  );
  refuses(
    () => that(true).shouldBeTrue("it is on"),
    'shouldBeTrue takes no argument, but was given "it is on": remove it, or check it in an assertion of its own, such as shouldEqual(…); a reason goes in because(…)',
  );
});
