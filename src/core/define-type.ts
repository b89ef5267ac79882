import { isNativeCode } from "../equality/classes.js";
import type { Definition, TypeDefinition } from "../equality/definitions/definition.js";
import { register } from "../equality/definitions/registry.js";
import {
  isAsyncFunction,
  isGeneratorFunction,
  isObject,
  isThenable,
  sourceOf,
} from "../runtime/values.js";
import { mistake, requireBoolean, requireFunction, requireOptions, wrongType } from "./mistakes.js";
import { refuseSurplus } from "./surplus.js";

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

/** Either of these slips would make all values of the type equal. */
function checkedContent(content: (value: object) => unknown): (value: object) => unknown {
  const forgetsToReturn =
    /^[^{]*(?:=>|\))\s*\{(?![^]*\breturn\b)/.test(sourceOf(content)) && !isNativeCode(content);
  return (value) => {
    const data = content(value);
    if (data !== value && (data !== undefined || !forgetsToReturn)) return data;
    const what = data === value ? "the value itself" : "nothing";
    throw mistake(`The "content" of a type must return its data, but returned ${what}`);
  };
}
