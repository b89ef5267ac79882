import * as c from "clearshould";
import { that } from "clearshould";
import { a } from "../support/exact.js";
import { HttpError, Money, order, user, type Json, type Shape, type Tree, type User } from "../support/shop.js";

that(user).shouldMatchFields({ name: /^K/, age: c.beGreaterThan(17), role: "admin" });
that(user).shouldMatchFields({ email: c.endWith(".org"), address: { city: "Oslo" } });
that(user).shouldMatchFields({ email: undefined, address: null, joined: new Date() });
that(user).shouldMatchFields({ email: c.beUndefined(), address: c.beNull() });
that(user).shouldMatchFields({ tags: ["a", /b/, c.beBlank()], joined: c.haveYear(2024) });
that(user).shouldMatchFields({ tags: c.contain("a"), name: c.contain("a"), role: c.beIn(["admin"]) });
that(user).shouldMatchFields({ age: c.satisfy((age) => age > 1), name: c.not(c.beEmpty()) });
that(user).shouldMatchFields({ address: c.matchFields({ zip: 1 }, { exact: true }) });
that(user).shouldMatchFields({ address: c.equal(null), email: c.equal(undefined) });
that(user).shouldMatchFields({ email: c.anyOf(c.beUndefined(), c.endWith(".org")) });
that(user).shouldMatchAnyField({ name: "a", age: 1 });
that(order).shouldMatchFields({ lines: [{ qty: 1 }], totals: c.containKey("net") });
that(order).shouldMatchFields({ lines: c.satisfyForAny((line) => line.qty > 1), totals: new Map() });
that(new Money(1)).shouldMatchFields({ cents: 1 });
that(a<HttpError>()).shouldMatchFields({ status: 404, message: /a/, cause: { code: 1 } });
that(a<Shape>()).shouldMatchFields({ kind: "circle", radius: c.bePositive() });
that(a<Tree>()).shouldMatchFields({ children: [{ children: [{ label: /a/ }] }] });
that(a<Record<string, number>>()).shouldMatchFields({ anything: c.bePositive() });
that(a<{ body: unknown }>()).shouldMatchFields({ body: { a: [c.bePositive()] } });
that(a<{ body: Json }>()).shouldMatchFields({ body: { a: [c.bePositive(), /a/] } });
that(a<{ id: string | number }>()).shouldMatchFields({ id: c.beginWith("a") });
that(a<{ id: string | number }>()).shouldMatchFields({ id: c.equal(1) });
that(a<{ to: string | string[] }>()).shouldMatchFields({ to: c.beginWith("a") });
that(a<{ age?: number }>()).shouldMatchFields({ age: c.bePositive() });
that(user).shouldMatchFields({ address: { city: c.satisfy((city) => city.length > 1) } });
that([order]).shouldSatisfyForAll(c.matchFields({ lines: c.satisfyForAny((line) => line.qty > 1) }));
that(a<object>()).shouldMatchFields({ name: "a" });
that(new URL("file:///a")).shouldMatchFields({ pathname: "/a" });
that([user]).shouldMatchFields([{ name: "a" }]);
that({ id: 1, kind: "a" } as const).shouldNotMatchFields({ id: 2 });

// A misspelt field, at any depth
// @ts-expect-error
that(user).shouldMatchFields({ nmae: "a" });
// @ts-expect-error
that(user).shouldMatchFields({ name: "a", agee: 1 });
// @ts-expect-error
that(user).shouldNotMatchFields({ address: { ctiy: "a" } });
// @ts-expect-error
that(user).shouldMatchAnyField({ name: "a", agee: 1 });
// @ts-expect-error
that(user).should(c.matchFields({ nmae: "a" }));
// @ts-expect-error
that(user).shouldNot(c.matchFields({ nmae: "a" }));
// @ts-expect-error
that(user).should(c.not(c.matchFields({ nmae: "a" })));
// @ts-expect-error
that(user).should(c.why(c.matchFields({ nmae: "a" }), "reason"));
// @ts-expect-error
that(user).should(c.allOf(c.beFrozen(), c.matchFields({ nmae: "a" })));
// @ts-expect-error
that(user).should(c.anyOf(c.matchFields({ name: "a" }), c.matchFields({ nmae: "a" })));
// @ts-expect-error
that(user).should(c.mapped((u: User) => u.address, c.matchFields({ ctiy: "a" })));
// @ts-expect-error
that([user]).shouldSatisfyForAll(c.matchFields({ nmae: "a" }));
// @ts-expect-error
that([user]).shouldMatchElements([c.matchFields({ nmae: "a" })]);
// @ts-expect-error
that(order).shouldMatchFields({ lines: [{ qyt: 1 }] });
// @ts-expect-error
that(order).shouldMatchFields({ lines: c.satisfyForAll(c.matchFields({ qyt: c.bePositive() })) });

// A pattern of the wrong type
// @ts-expect-error
that(user).shouldMatchFields({ age: "1" });
// @ts-expect-error
that(user).shouldMatchFields({ age: /1/ });
// @ts-expect-error
that(user).shouldMatchFields({ role: "admn" });
// @ts-expect-error
that(user).shouldMatchFields({ name: c.bePositive() });
// @ts-expect-error
that(user).shouldMatchFields({ email: c.bePositive() });
// @ts-expect-error
that(user).shouldMatchFields({ name: c.beBlank });
// @ts-expect-error
that(user).shouldMatchFields({ tags: c.contain(1) });
// @ts-expect-error
that(user).shouldMatchFields({ tags: new Set(["a"]) });
// @ts-expect-error
that(user).shouldMatchFields({ address: c.bePositive() });
// @ts-expect-error
that(user).shouldMatchFields({ address: c.beNull });
// @ts-expect-error
that(1).shouldMatchFields({ a: 1 });

// Outside matchFields, a record names every key
that(order.lines).shouldMatchElements([{ sku: /a/, qty: c.bePositive() }]);
// @ts-expect-error
that(order.lines).shouldMatchElements([{ sku: /a/ }]);

// Kept for later, a matcher is typed by its annotation or takes anything
const adult = c.matchFields<User>({ age: c.beGreaterThan(17) });
const named = c.matchFields({ name: /./ });
that(user).should(adult).should(named);
// @ts-expect-error
that(order).should(adult);
