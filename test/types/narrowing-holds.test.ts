import test from "ava";
import { fn } from "jest-mock";
import { AssertionError, that } from "../../src/index.js";
import { programOf } from "./support/programs.js";

const program = programOf(["support/receivers.ts"]);
const checker = program.getTypeChecker();
const receivers = checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[0]));
const subject = checker.getExportsOfModule(receivers).find(({ name }) => name === "someSubject");

const narrows = ({ declarations }) =>
  declarations.some((one) => one.parameters?.[0]?.getText().startsWith("this: Receiver<"));
const methods = checker.getTypeOfSymbol(subject).getProperties().filter(narrows);

// No one list of arguments suits every method, so each is tried with all of these.
const ARGUMENTS = [
  [],
  [1],
  ["a"],
  [/a/],
  [["a"]],
  [{ a: 1 }],
  [new Date(0)],
  [() => true],
  [fn()],
  [1, 2],
  [1, 2, 1],
];

function endingOf(value, name, args) {
  try {
    that(value)[name](...args);
    return "passed";
  } catch (error) {
    return error instanceof AssertionError ? "failed" : "refused";
  }
}

test("every method that narrows null and undefined away fails on them", (t) => {
  const holds = ({ name }) =>
    [null, undefined].every((value) => {
      const endings = ARGUMENTS.map((args) => endingOf(value, name, args));
      return endings.includes("failed") && !endings.includes("passed");
    });
  t.true(methods.length > 100);
  t.deepEqual(
    methods.filter((method) => !holds(method)).map(({ name }) => name),
    [],
  );
});
