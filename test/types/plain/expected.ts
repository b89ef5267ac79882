import * as c from "clearshould";
import { that } from "clearshould";
import { a } from "../support/exact.js";
import { HttpError, Money, order, stock, user, users, type Json, type Shape, type Tree, type User } from "../support/shop.js";

// An expected value only has to overlap the subject
that(user.age).shouldEqual(a<number | undefined>()).shouldNotEqual(a<string | number>()).shouldEqual(a<Json>());
that(user.email).shouldEqual(a<string | null>()).shouldEqual(a<unknown>());
that(user.role).shouldEqual(a<string>()).shouldBeIn(a<string[]>());
that(user).shouldEqual(users.get(1)).shouldBeSameAs(users.get(1)).shouldBeSameAs(a<object>());
that(user).shouldEqual(a<{ name: string }>()).shouldEqual(a<Partial<User>>());
that(a<HttpError>()).shouldBeSameAs(a<Error>()).shouldEqual(a<Error | null>());
that(user).shouldEqual({ ...user, role: a<string>(), age: a<number | undefined>(), name: c.beginWith("K") });
that(user).shouldMatchFields({ role: a<string>(), name: /a/, address: { zip: a<number | null>() } });
that([user]).shouldEqual([users.get(1)]).shouldContain(users.get(1)).shouldContainAll([users.get(1), user]);
that([user.role]).shouldContainExactlyInAnyOrder(a<string[]>()).shouldBeSubsetOf(a<Set<string>>());
that(stock).shouldContain(user.email, a<number | undefined>()).shouldContainKey(user.email).shouldContainAllKeys([user.email]);
that(stock).shouldContainValue(a<number | null>()).shouldContainAll([["a", a<number | undefined>()]]);
that([1]).should(c.contain(a<number | undefined>()));
that(a<ReadonlySet<"a" | "b">>()).shouldEqual(a<Set<string>>());
that({ counts: a<ReadonlyMap<string, number>>() }).shouldEqual({ counts: a<Map<string, number | null>>() });

// Slips stay errors
// @ts-expect-error
that(a<ReadonlySet<string>>()).shouldEqual(a<Set<number>>());
// @ts-expect-error
that(a<ReadonlySet<"admin" | "viewer">>()).shouldEqual(new Set(["admn"]));
// @ts-expect-error
that(a<ReadonlyMap<string, "admin" | "viewer">>()).shouldEqual(new Map([["a", "admn"]]));
// @ts-expect-error
that(a<ReadonlyMap<string, number>>()).shouldEqual(a<Map<string, string | null>>());
// @ts-expect-error
that(a<ReadonlyMap<string, number>>()).shouldEqual(a<Map<number, number>>());
// @ts-expect-error
that(user.age).shouldEqual(user.email);
// @ts-expect-error
that(a<number | undefined>()).shouldEqual(user.email);
// @ts-expect-error
that(user.age).shouldEqual(undefined);
// @ts-expect-error
that(user).shouldEqual({});
// @ts-expect-error
that(user).shouldEqual({ name: a<string>() });
// @ts-expect-error
that([user]).shouldEqual([{ name: a<string>() }]);
// @ts-expect-error
that([user]).shouldContainAll([{ name: a<string>() }]);
// @ts-expect-error
that(user).shouldEqual({ ...user, emial: "a" });
// @ts-expect-error
that(user).shouldEqual({ ...user, role: "admn" });
// @ts-expect-error
that(user).shouldEqual(order);
// @ts-expect-error
that(user).shouldMatchFields({ role: a<string>(), nmae: "a" });
// @ts-expect-error
that([user.role]).shouldEqual(["admn"]);
// @ts-expect-error
that([user.role]).shouldContainAll(["admin", "admn"]);
// @ts-expect-error
that(user.role).shouldBeIn(["admin", "admn"]);
// @ts-expect-error
that([1]).shouldContainAll(a<string[]>());
// @ts-expect-error
that(stock).shouldContainAll([[1, "a"]]);
// @ts-expect-error
that(a<Tree>()).shouldEqual(a<{ label: number; children: Json[] }>());

// A matcher stands anywhere in an expected value, and is typed by its place
const even = { test: (n: number) => ({ passed: n % 2 === 0, failureMessage: "odd", invertedFailureMessage: "even" }) };
that(1).shouldEqual(c.bePositive()).shouldEqual(even).should(c.equal(even));
that(user).shouldEqual({ ...user, age: c.satisfy((age) => age > 1), tags: [c.beBlank()], address: { city: "a", zip: even } });
that(order).shouldEqual({ ...order, totals: new Map([["net", c.bePositive()]]) });
that(new Set([1])).shouldEqual(new Set([even])).shouldContainAny([even, 1]);
that([user]).shouldContain(c.matchFields({ age: 1 })).shouldContain({ ...user, age: even }).shouldContain(c.satisfy((u) => u.age > 1));
that([user]).shouldContainAllInOrder([c.matchFields({ age: c.bePositive() }), c.satisfy((u) => u.age > 1), user]);
that(stock).shouldContain(c.beBlank(), even).shouldContainValue(even).shouldContainAll([["a", even]]);
that([user]).should(c.contain(c.matchFields({ age: 1 }))).should(c.containAll([{ ...user, age: even }]));
// @ts-expect-error
that("a").shouldEqual(c.bePositive());
// @ts-expect-error
that(user).shouldEqual({ ...user, name: even });
// @ts-expect-error
that(user).shouldEqual({ ...user, name: /a/ });
// @ts-expect-error
that(1).shouldEqual(c.bePositive);
// @ts-expect-error
that(1).shouldBeSameAs(c.bePositive());
// @ts-expect-error
that([user]).shouldContain(c.matchFields({ nmae: "a" }));
// @ts-expect-error
that([user]).shouldContainAll([c.matchFields({ nmae: "a" })]);

// On the field that tells a union apart
const kinds = that(a<Shape>());
kinds.shouldMatchFields({ kind: c.beIn(["circle", "square"]) }).shouldMatchFields({ kind: c.equal("circle"), radius: 1 });
kinds.shouldEqual({ kind: c.not(c.equal("square")), radius: 1 }).should(c.matchFields({ kind: c.beIn(["circle"]) }));
that(a<Shape[]>()).shouldMatchElements([{ kind: c.beIn(["circle"]), radius: 1 }]);
that(a<{ shape: Shape }>()).shouldMatchFields({ shape: { kind: c.satisfy((kind) => kind.length > 1) } });
// @ts-expect-error
kinds.shouldMatchFields({ kind: c.beIn(["circle", "sqare"]) });
// @ts-expect-error
kinds.shouldMatchFields({ kind: c.bePositive() });

// An instance as a whole pattern, and an empty record inside one
that(new Money(1)).shouldMatchFields(new Money(1));
that(a<{ meta: Record<string, number>; extra: object }>()).shouldMatchFields({ meta: {}, extra: {} });
