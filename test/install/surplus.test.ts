import test from "ava";
import { readdirSync } from "node:fs";
import ts from "typescript";
import * as library from "../../src/index.js";
import "../../src/register.js";
import "../../src/register/node.js";
import "../../src/register/object.js";
import { programOf } from "../types/support/programs.js";

const { beEven, that } = library;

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
