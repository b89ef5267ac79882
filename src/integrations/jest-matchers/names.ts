import { wrongType } from "../../core/mistakes.js";
import { isBuiltInMethod } from "../../install/wrapper-methods.js";
import { isObject, type AnyFunction } from "../../runtime/values.js";
// Gives `that()` its built-in methods, whose names are asked for below.
import "../../subject/that.js";

/** Under these keys, the namespace of a CommonJS module holds its exports once more. */
const WHOLE_MODULE = ["default", "module.exports"];

/** The matchers by their names, from an object or a module's namespace. */
export function matchersIn(given: unknown): Map<string, AnyFunction> {
  const found = new Map(isObject(given) && !Array.isArray(given) ? entriesOf(given) : []);
  if (found.size > 0) return found;
  const wanted = 'what expect.extend takes, such as all of "@testing-library/jest-dom/matchers"';
  throw wrongType("matchers", wanted, given);
}

function entriesOf(owner: object): [string, AnyFunction][] {
  return Object.entries(owner).flatMap(([key, value]: [string, unknown]) => {
    if (key === "__esModule" || value === owner) return [];
    if (WHOLE_MODULE.includes(key)) {
      if (isObject(value)) return entriesOf(value);
      throw wrongType(`matchers.${key}`, "an object that names each matcher", value);
    }
    if (typeof value !== "function") throw wrongType(`matchers.${key}`, "a function", value);
    return [[key, value as AnyFunction]];
  });
}

/** `toBeVisible` as `beVisible`. */
export function factoryName(jestName: string): string {
  return jestName.replace(/^to([A-Z])/, (_, first: string) => first.toLowerCase());
}

/** jest-extended's `pass` and `fail` ignore the subject, so `shouldNotFail()` would check nothing. */
export function isLeftOut(jestName: string): boolean {
  if (jestName === "pass" || jestName === "fail") return true;
  const name = factoryName(jestName);
  return isBuiltInMethod(`should${name.charAt(0).toUpperCase()}${name.slice(1)}`);
}

/** `beEmptyDOMElement` as "be empty DOM element". */
export function wordsOf(name: string): string {
  return name
    .replace(/NaN|[A-Z]+(?![a-z])|[A-Z]/g, (start) => ` ${start}`)
    .replace(/\b(?!NaN)[A-Z](?![A-Z])/g, (first) => first.toLowerCase())
    .trim();
}
