import type { Definition, TypeDefinition } from "../../equality/definitions/definition.js";
import { register } from "../../equality/definitions/registry.js";
import { isPlainObject } from "../../equality/kinds.js";
import {
  isAsyncFunction,
  isGeneratorFunction,
  isObject,
  isThenable,
  prototypeOf,
  sourceOf,
} from "../../runtime/values.js";
import {
  mistake,
  requireBoolean,
  requireFunction,
  requireOptions,
  wrongType,
} from "../mistakes.js";
import { refuseSurplus } from "../surplus.js";

/** A definition for the values that a guard picks out, whatever their class. */
export interface GuardedTypeDefinition<T> extends TypeDefinition<T> {
  /** Whether an object is of the type. It is asked about every object that is compared or printed. */
  readonly is: ((value: object) => value is T & object) | ((value: object) => boolean);
}

/**
 * Says once what the instances of a class are, for every matcher and message.
 * @returns A function that undoes the definition.
 * @example const undo = defineType(URL, { content: (url) => url.host }); undo()
 */
export function defineType<T extends object>(
  type: { readonly prototype: T },
  definition: TypeDefinition<T>,
): () => void;
/** Says once what the values that pass a guard are, for every matcher and message. */
export function defineType<T>(
  definition: TypeDefinition<T> & { readonly is: (value: unknown) => value is T },
): () => void;
/** Says once what the objects that pass a check are, for every matcher and message. */
export function defineType<T>(definition: GuardedTypeDefinition<T>): () => void;
export function defineType(...args: [unknown, unknown?]): () => void {
  refuseSurplus(defineType, args, 2);
  const isByClass = args.length > 1 || typeof args[0] === "function";
  const prototype = isByClass ? requireClass(args[0]) : undefined;
  const given = args[isByClass ? 1 : 0];
  requireOptions("definition", given, [
    ...(isByClass ? [] : ["is"]),
    "content",
    "print",
    "compare",
  ]);
  const { is, content, print, compare } = given as Definition;
  if (!isByClass) requireFunction("is", is);
  requireFunction("content", content);
  if (isAsyncFunction(content) || isGeneratorFunction(content)) {
    throw wrongType("content", "a plain function that returns data", content);
  }
  if (print !== undefined) requireFunction("print", print);
  if (compare !== undefined) requireFunction("compare", compare);
  return register({
    prototype,
    is: is && checkedGuard(is),
    content: checkedContent(content),
    print,
    compare,
  });
}

function requireClass(type: unknown): object {
  const prototype: unknown = typeof type === "function" && type.prototype;
  if (!isObject(prototype)) throw wrongType("type", "a class", type);
  return prototype;
}

/** A guard such as `value.kind && …` may give anything, but a promise would take every object. */
function checkedGuard(is: (value: object) => unknown): (value: object) => boolean {
  return (value) => {
    const answer = is(value);
    return isThenable(answer) ? requireBoolean("is", answer) : Boolean(answer);
  };
}

/** Each of these slips would make all values of the type equal, or never end. */
function checkedContent(content: (value: object) => unknown): (value: object) => unknown {
  const refuse = (what: string): Error =>
    mistake(`The "content" of a type must return its data, but returned ${what}`);
  return (value) => {
    const data = content(value);
    if (data === value) throw refuse("the value itself");
    if (data === undefined && !returnsMemberOf(value, content)) throw refuse("nothing");
    const isTwin =
      isObject(data) &&
      !isPlainObject(data) &&
      !Array.isArray(data) &&
      prototypeOf(data) === prototypeOf(value);
    if (isTwin && content(value) !== data) throw refuse("a new value of the same class");
    return data;
  };
}

/** Tells a field that holds `undefined` from a misspelt one, and from a forgotten `return`. */
function returnsMemberOf(value: object, content: unknown): boolean {
  const source = sourceOf(content);
  if (/^[^{]*(?:=>|\))\s*\{(?![^]*\breturn\b)/.test(source)) return false;
  const member = /(?:=>|\breturn)\s*[\w$]+\.([\w$]+)[\s;}]*$/.exec(source)?.[1];
  return member === undefined || member in value;
}
