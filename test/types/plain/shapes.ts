import * as c from "clearshould";
import { that, type Subject, type That } from "clearshould";
import { Map as ImmutableMap } from "immutable";
import { LRUCache } from "lru-cache";
import { DateTime } from "luxon";
import { observable } from "mobx";
import { a, typeOf } from "../support/exact.js";
import { user, type User } from "../support/shop.js";

// Records have a size and keys, and anything with a length has one
that({}).shouldBeEmpty().shouldHaveSize(0).shouldBeSameSizeAs({});
that(user).shouldContainKey("name").shouldNotContainKey("password").shouldContainAllKeys(["age"]).shouldContainAnyOfKeys(["age"]);
that((first: 1) => first).shouldHaveLength(1);
that({ length: 1 }).shouldHaveAtLeastLength(1);
that([user]).shouldNotContainDuplicates((u) => u.name).shouldBeSortedAscending((u) => u.age);
that(DateTime.now()).shouldBeLessThan(DateTime.now());
// @ts-expect-error
that(user).shouldHaveLength(1);
// @ts-expect-error
that(user).shouldContainValue(1);
// @ts-expect-error
that(user).shouldBeLessThan(user);
// @ts-expect-error
that(new Date()).shouldBeEmpty();
// @ts-expect-error
that(Promise.resolve([])).shouldBeEmpty();
// @ts-expect-error
that([user]).shouldContainDuplicates((u) => u.nmae);

// Keyed collections have the forms of a Map, beside those of a list of pairs
const headers = that(new Headers());
headers.shouldContainKey("a").shouldContain("a", "b").shouldContainValue(c.beBlank()).shouldContain(["a", "b"]);
headers.shouldContainAll([["a", "b"]]).shouldHaveSize(1).shouldSatisfyForAll(([name]) => name !== "");
typeOf(headers.get("accept").value).is<string>();
typeOf(headers.get(0).value).is<[string, string]>();
that(new URLSearchParams()).shouldContain("a", "b").get("q").shouldBeginWith("a");
that(new FormData()).shouldContainKey("a").shouldContain("a", "b").get("a").shouldEqual("b");
typeOf(that(ImmutableMap<string, User>()).shouldContainKey("a").get("a").value).is<User>();
typeOf(that(new LRUCache<string, User>({ max: 1 })).shouldContain("a", user).get("a").value).is<User>();
typeOf(that(observable.map<string, User>()).shouldContainValue(user).get("a").value).is<User>();
// @ts-expect-error
headers.shouldContainKey(1);
// @ts-expect-error
headers.shouldContain("a", 1);

// Subjects are passed to helpers
type Admin = User & { level: number };
const valueOf = <T>(subject: That<T>): T => subject.value;
typeOf(valueOf(that(user))).is<User>();
export const ofSubtype: That<User> = that(a<Admin>());
export const ofSubtypes: That<readonly User[]> = that(a<Admin[]>());
export const ofLiteral: That<string> = that("a" as const);
export const ofAny: That<User> = that(a<any>());
export const general: Subject<User> = that(user);
export const open = <T>(subject: That<T>, other: T): That<T> => subject.shouldBeIn([other]);
export const bounded = <T extends string>(subject: That<T>): That<T> => subject.shouldBeginWith("a");
