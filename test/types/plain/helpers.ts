import * as c from "clearshould";
import { that, type Like, type Subject, type That } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { user, type User } from "../support/shop.js";

type Outcome = { ok: true; value: number } | { ok: false; error: Error };
declare function helperFor<T>(): (subject: That<T>) => void;

// A helper takes the subject of a narrower type
helperFor<string | undefined>()(that(a<string>()));
helperFor<string | null | undefined>()(that(a<string | undefined>()));
helperFor<string | undefined>()(that(a<undefined>()));
helperFor<User | null>()(that(a<null>()));
helperFor<null | undefined>()(that(a<null>()));
helperFor<boolean | undefined>()(that(a<boolean>()));
helperFor<boolean>()(that(a<true>()));
helperFor<User["role"]>()(that(a<"admin">()));
helperFor<string[]>()(that(a<never[]>()));
helperFor<Outcome>()(that(a<{ ok: true; value: number }>()));
// @ts-expect-error
helperFor<string>()(that(a<string | undefined>()));
// @ts-expect-error
that(null).shouldBePositive();

// and that of `any`
helperFor<unknown>()(that(a<any>()));
helperFor<number[]>()(that(a<any>()));
helperFor<Map<string, number>>()(that(a<any>()));
helperFor<Outcome>()(that(a<any>()));
typeOf(that(a<any>()).shouldBeNone().value).is<null | undefined>();
that(a<any>()).shouldBeFalsy().value?.toString();

// A generic helper hands on a `Like`
export function handsOn<T>(value: T, like: Like<T>): void {
  that(value).shouldEqual(like).shouldBeSameAs(like).shouldBeIn([like]).should(c.equal<T>(like));
  that([value]).shouldContain(like).shouldContainAll([like]).should(c.contain<T>(like));
  that(new Map([[value, value]])).shouldContain(like, like).shouldContainAll([[like, like]]);
}
export const filled = <T extends Iterable<string>>(value: T) => that(value).shouldNotBeEmpty();
export const present = <T>(subject: That<T | null>): That<NonNullable<T>> => subject.shouldBeSome();

// A subject with methods of its own keeps them along a chain
interface Labelled extends Subject<string> {
  label(): string;
}
a<Labelled>().shouldEqual("a").should(c.beginWith("a")).shouldSatisfy((text) => text > "a").label();

// The interfaces of a subject stand by themselves
export const shape: c.ShapeAssertions = that(user);
typeOf(a<c.ObjectSteps<Map<string, Date>>>().values().value).is<Date[]>();
typeOf(a<c.PresenceAssertions<string | null>>().shouldBeNone().value).is<null>();

// A branded primitive has the methods of its primitive
type Id = string & { readonly brand: "id" };
typeOf(that(a<Id>()).shouldBeginWith("a").shouldHaveLength(1).shouldEqual("a").value).is<Id>();
that(a<Id | undefined>()).shouldBeginWith("a");
that(a<number & { readonly brand: "cents" }>()).shouldBePositive().shouldBeLessThan(1);
that({ id: a<Id>() }).shouldEqual({ id: "a" }).shouldMatchFields({ id: /a/ }).get("id").shouldNotBeEmpty();
that([a<Id>()]).shouldContain("a").shouldBeSortedAscending().shouldHaveMin("a");
// @ts-expect-error
that(a<Id>()).shouldBePositive();

// A union keeps every form of a method
that(a<string | string[]>()).shouldContain("a").shouldNotContain("b");
typeOf(that(a<string | 1>()).shouldEqual(a<string | number | null>()).value).is<string | 1>();

// A pattern is a part of a larger one
export const named = (name: c.Pattern<string>): c.Fields<User> => ({ name, tags: [name] });

// An `Orderable` is one of the language's own
export const ordinal = (value: c.Orderable) => (typeof value === "object" ? value.getTime() : value);
helperFor<c.Orderable>()(that(a<Date>()));
that(a<c.Orderable>()).shouldBeLessThan(a<c.Orderable>()).should(c.beLessThan(a<c.Orderable>()));
