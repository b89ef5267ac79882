import * as c from "clearshould";
import { that, type Matcher } from "clearshould";
import type { User } from "../support/shop.js";

export function anyValue<T>(value: T, other: T, matcher: Matcher<T>): T {
  that(value).shouldNotBeSameAs(other).shouldBeIn([other]).should(matcher).shouldNot(matcher);
  that(value).should(c.equal(other)).shouldSatisfy((v) => v === other);
  return that(value).shouldEqual(other).value;
}

export function unwrap<T>(value: T | undefined): T {
  return that(value).shouldBeSome().value;
}

export function defined<T>(value: T | undefined): T {
  return that(value).shouldBeDefined().value;
}

export function list<T>(items: readonly T[], item: T, matcher: Matcher<T>): T {
  that(items).shouldContain(item).shouldContainAll([item]).shouldEqual([item]).shouldHaveSize(1);
  that(items).shouldSatisfyForAll(matcher).shouldSatisfyForAny((member) => member === item);
  // @ts-expect-error
  that(items).shouldContain(1);
  return that(items).get(0).value;
}

export function map<K, V>(entries: Map<K, V>, key: K, value: V): V {
  that(entries).shouldContainKey(key).shouldContain(key, value).keys().shouldContain(key);
  return that(entries).get(key).value;
}

export function text<T extends string>(value: T): T {
  // @ts-expect-error
  that(value).shouldBePositive();
  return that(value).shouldBeginWith("a").shouldHaveLength(1).should(c.beBlank()).value;
}

export function record<T extends User>(value: T): void {
  that(value).map((u) => u.age).shouldBePositive();
  that<User>(value).shouldMatchFields({ name: "a" });
}

export async function resolved<T>(promise: Promise<T>): Promise<T> {
  return (await that(promise).shouldResolve()).value;
}

export function thrown<E extends Error>(action: () => void, kind: new () => E): E {
  return that(action).shouldThrow(kind).value;
}

export function returned<T>(action: () => T): T {
  return that(action).shouldNotThrow().value;
}

export function ok<T, E>(result: { ok: true; value: T } | { ok: false; error: E }): T {
  return that(result).shouldBeOk().value;
}

export const haveFirst = <T>(matcher: Matcher<T>): Matcher<readonly T[]> =>
  c.mapped((items: readonly T[]) => items[0], matcher);

export function constrained<List extends unknown[], N extends number>(items: List, ns: N[]): void {
  that(items).shouldHaveSize(1).shouldNotContainDuplicates();
  that(ns).shouldBeSortedAscending();
}

export function composed<T>(first: Matcher<T>, second: Matcher<T>): Matcher<T> {
  const both = c.allOf(first, second);
  return c.anyOf(both, c.not(second));
}

export function keepsItsSubject<T extends User | undefined>(user: T, id: string | number): void {
  that(user).shouldEqual(user).shouldBeFrozen().value satisfies T;
  that(id).shouldEqual(1).shouldNotEqual("a").shouldBeLessThan(2).value satisfies string | number;
  that(id).shouldEqual<c.That<string | number>>(1);
  // @ts-expect-error
  that(id).shouldEqual(true);
}

export function mayBeMissing<T extends string | undefined, L extends User[] | null, U extends User>(
  text: T,
  list: L,
  found: U | undefined,
): void {
  that(text).shouldHaveLength(1).shouldContain("a");
  that(text).shouldBeNone().value satisfies null | undefined;
  that(list).shouldHaveLength(1);
  that(found).shouldBeFrozen();
  // @ts-expect-error
  that(text).shouldBePositive();
}

export function anyRecord<T extends Record<string, number>>(record: T): void {
  that(record).shouldHaveSize(1);
}
