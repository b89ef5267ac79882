// Code that never asserts must compile as it did before.
import "clearshould/register";
import { a, typeOf } from "../support/exact.js";
import type { Json, User } from "../support/shop.js";

export const widened: readonly (string | number)[] = a<string[]>();
export const covariant: ReadonlyMap<string, unknown> = a<Map<string, User>>();
export const set: ReadonlySet<unknown> = new Set([1]);
export const json: Json = { a: [1, "b", [null]] };
export const boxed: Iterable<string> = "abc";
export const matches: string[] = "a".match(/a/) ?? [];
export const template = (parts: TemplateStringsArray): readonly string[] => parts;

typeOf([[1], [2]].flat()).is<number[]>();
typeOf(a<string[] | number[]>().map(String)).is<string[]>();
typeOf(await Promise.all([a<Promise<1>>(), "a"])).is<[1, string]>();
typeOf(Object.entries({ a: 1 })).is<[string, number][]>();
typeOf(structuredClone([new Date()])).is<Date[]>();

export class Stack<T> extends Array<T> {
  peek(): T | undefined {
    return this.at(-1);
  }
}
export class Counter<K> extends Map<K, number> {}
export class Day extends Date {}
typeOf(new Stack<1>().shouldBeEmpty().peek()).is<1 | undefined>();
new Counter<string>().shouldContain("a", 1);

type DeepReadonly<T> = { readonly [K in keyof T]: DeepReadonly<T[K]> };
export const frozen: DeepReadonly<User> = a<User>();
frozen.tags.shouldContain("a");
