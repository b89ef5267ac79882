import * as c from "clearshould";
import { eventually, softly, that } from "clearshould";
import { a, typeOf } from "../support/exact.js";
import { HttpError, load, stock, user, type Shape, type User } from "../support/shop.js";

typeOf(that(user).map((u) => u.tags).value).is<string[]>();
typeOf(that(user).get("age").value).is<number>();
typeOf(that(user).get("email").value).is<string | undefined>();
typeOf(that(user).get("address").get("zip").value).is<number>();
typeOf(that([user]).get(0).value).is<User>();
typeOf(that([user]).get("length").value).is<number>();
typeOf(that(a<[string, number]>()).get(1).value).is<number>();
typeOf(that(stock).get("a").value).is<number>();
typeOf(that(new Set([user])).get(0).value).is<User>();
typeOf(that(a<Record<string, Date>>()).get("a").value).is<Date>();
typeOf(that(a<Shape>()).get("radius").value).is<number>();
typeOf(that(a<unknown>()).get("a").value).is<unknown>();
// @ts-expect-error
that(user).get("nmae");
// @ts-expect-error
that(stock).get(1);

typeOf(that(stock).keys().value).is<string[]>();
typeOf(that(stock).values().value).is<number[]>();
typeOf(that([user]).keys().value).is<number[]>();
typeOf(that(new Set([user])).values().value).is<User[]>();
typeOf(that({ a: 1, b: "b" }).keys().value).is<string[]>();
typeOf(that({ a: 1, b: "b" }).values().value).is<(string | number)[]>();
typeOf(that(a<object>()).values().value).is<unknown[]>();
// @ts-expect-error
that(1).keys();

// Errors
const call = that(a<() => number>());
typeOf(call.shouldNotThrow().value).is<number>();
typeOf(call.shouldThrow(HttpError).value).is<HttpError>();
typeOf(call.shouldThrow(TypeError).value).is<TypeError>();
typeOf(call.shouldThrow(a<HttpError>()).value).is<HttpError>();
typeOf(call.shouldThrow(c.beInstanceOf(HttpError)).value).is<HttpError>();
typeOf(call.shouldThrow().value).is<unknown>();
call.shouldThrow("text").get("message").shouldEqual("text");
call.shouldThrow(/text/).shouldMatchFields({ code: "ENOENT" });
call.shouldThrow(c.matchFields({ code: "ENOENT" }));
call.shouldThrow(c.satisfy((error: HttpError) => error.status === 404));
call.shouldThrow(c.beginWith("a thrown string"));
call.shouldThrow({ code: "ENOENT", message: /a/, status: c.bePositive() });
typeOf(call.shouldThrow(HttpError, "text").value).is<HttpError>();
typeOf(call.shouldThrow(HttpError, /text/).value).is<HttpError>();
// @ts-expect-error
call.shouldThrow(HttpError, 404);
// @ts-expect-error
call.shouldThrow("text", HttpError);
// @ts-expect-error
call.shouldThrow(c.beBlank);
that(a<() => never>()).shouldThrow(Error).get("message").shouldContain("a");
// @ts-expect-error
call.shouldThrow(404);
// @ts-expect-error
call.shouldNotThrow(TypeError);
// @ts-expect-error
that((text: string) => text).shouldThrow();
that(() => JSON.parse("{")).shouldThrow(SyntaxError);
that(a<() => unknown>()).shouldThrow();

// Promises
typeOf((await that(load()).shouldResolve()).value).is<User[]>();
typeOf((await that(load).shouldResolve()).value).is<User[]>();
typeOf((await that(a<PromiseLike<1>>()).shouldResolve()).value).is<1>();
typeOf((await that(load()).shouldReject(HttpError)).value).is<HttpError>();
typeOf((await that(load).shouldReject(/a/)).value).is<unknown>();
typeOf((await that(load).shouldReject(HttpError, /a/)).value).is<HttpError>();
await that(load).shouldReject({ code: "ENOENT" });
typeOf((await that(load).shouldResolve([user, c.matchFields({ age: 1 })])).value).is<User[]>();
// @ts-expect-error
await that(Promise.resolve(1)).shouldResolve("1");
// @ts-expect-error
await that(load).shouldResolve([c.matchFields({ nmae: "a" })]);
await that(a<Promise<never>>()).shouldReject(c.matchFields({ status: 404 }));
// @ts-expect-error
that(load()).shouldResolve().shouldHaveSize(1);
// @ts-expect-error
call.shouldReject();

// Results
type Flagged = { ok: true; value: User } | { ok: false; error: HttpError };
interface Rusty {
  isOk(): boolean;
  unwrap(): number;
  unwrapErr(): string;
}
type Classy = { isOk(): boolean; value: number } | { isOk(): boolean; error: string };
typeOf(that(a<Flagged>()).shouldBeOk().value).is<User>();
typeOf(that(a<Flagged>()).shouldBeErr().value).is<HttpError>();
typeOf(that(a<Flagged>()).shouldNotBeOk().value).is<Flagged>();
typeOf(that({ ok: true, value: 1 }).shouldBeOk().value).is<number>();
typeOf(that({ success: false, error: "a" }).shouldBeErr().value).is<string>();
typeOf(that(a<{ ok: boolean; value?: 1; error?: "a" }>()).shouldBeOk().value).is<1 | undefined>();
typeOf(that(a<PromiseSettledResult<User>>()).shouldBeOk().value).is<User>();
typeOf(that(a<PromiseSettledResult<User>>()).shouldBeErr().value).is<unknown>();
typeOf(that(a<Rusty>()).shouldBeOk().value).is<number>();
typeOf(that(a<Rusty>()).shouldBeErr().value).is<string>();
typeOf(that(a<Classy>()).shouldBeOk().value).is<number>();
typeOf(that(a<Classy>()).shouldBeErr().value).is<string>();
that(a<Flagged[]>()).shouldMatchElements([c.beOk(), c.beErr(c.matchFields({ status: 404 }))]);
typeOf(that(a<Flagged>()).shouldBeErr("text").value).is<HttpError>();
typeOf(that(a<{ ok: false; error: Error }>()).shouldBeErr(HttpError).value).is<HttpError>();
that(a<Flagged>()).shouldNotBeErr(TypeError).shouldNotBeErr(/a/).shouldBeErr(/a/);
typeOf(that(a<Rusty>()).shouldBeErr("text").value).is<string>();
// @ts-expect-error
that(a<{ ok: false; error: number }>()).shouldBeErr("text");
that(a<Flagged>()).shouldBeOk(c.matchFields({ name: /a/ }));
// @ts-expect-error
that(a<Flagged>()).shouldBeOk(c.matchFields({ nmae: /a/ }));
// @ts-expect-error
that(a<Response>()).shouldBeOk();

// Blocks
typeOf(softly(() => 1)).is<number>();
typeOf(softly(async () => 1)).is<Promise<number>>();
typeOf(eventually(() => a<User | false>(), { timeout: 1, interval: 1 })).is<Promise<User>>();
typeOf(eventually(load)).is<Promise<User[]>>();
// @ts-expect-error
eventually(load());
// @ts-expect-error
eventually(load, { timout: 1 });
