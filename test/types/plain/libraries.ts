import { mock } from "node:test";
import * as c from "clearshould";
import { that } from "clearshould";
import sinon from "sinon";
import * as v from "valibot";
import { z } from "zod";
import { a, typeOf } from "../support/exact.js";
import { user, type User } from "../support/shop.js";

const save = (who: User, retries?: number): string => who.name + retries;

const nodeMock = that(mock.fn(save));
nodeMock.shouldHaveBeenCalled().shouldHaveBeenCalledTimes(1).shouldHaveReturnedWith(/a/);
nodeMock.shouldHaveBeenCalledWith(user).shouldHaveBeenLastCalledWith(user, c.bePositive());
nodeMock.shouldHaveBeenCalledWith(c.matchFields({ name: "a" }), 1);
that(mock.fn()).shouldHaveBeenCalledWith(1, "a").shouldHaveReturnedWith(undefined);
that(mock.fn(() => 1)).shouldHaveBeenCalledWith("ignored");
that(mock.method(console, "log")).shouldHaveBeenCalledWith("a", 1);
that(mock.fn((...ids: number[]) => ids)).shouldHaveBeenCalledWith(1, c.bePositive());
// @ts-expect-error
nodeMock.shouldHaveBeenCalledWith("a");
// @ts-expect-error
nodeMock.shouldNotHaveBeenCalledWith();
// @ts-expect-error
nodeMock.shouldHaveBeenCalledWith(c.matchFields({ nmae: "a" }));
// @ts-expect-error
nodeMock.shouldHaveReturnedWith(1);
// @ts-expect-error
that(user).shouldHaveBeenCalled();

const sinonSpy = that(sinon.spy(save));
sinonSpy.shouldHaveBeenCalledWith(user, 1).shouldHaveReturnedWith("a").should(c.haveBeenCalled());
that(sinon.stub()).shouldHaveBeenCalledWith(1, /a/).shouldHaveReturnedWith(1);
that(sinon.fake()).shouldNotHaveBeenCalled();
// @ts-expect-error
sinonSpy.shouldHaveBeenCalledWith(user, "1");

// A method that a mock stands in for keeps its declared type, overloads included
interface Store {
  read(key: string): string;
  read(key: number, fallback: number): number;
}
that(a<Store>().read).shouldHaveBeenCalledWith("a").shouldHaveBeenCalledWith(1, 2);
that(a<Store>().read).shouldHaveReturnedWith("a").shouldHaveReturnedWith(1);

// A schema narrows to its input, since the subject is not transformed
const zodUser = z.object({ id: z.string().transform(Number) });
const valibotUser = v.object({ id: v.pipe(v.string(), v.transform(Number)) });
typeOf(that(a<unknown>()).shouldMatchSchema(zodUser).get("id").value).is<string>();
typeOf(that(a<unknown>()).shouldMatchSchema(valibotUser).get("id").value).is<string>();
typeOf(that(a<string | 1>()).should(c.matchSchema(z.string())).value).is<string>();
typeOf(that(zodUser.safeParse(1)).shouldBeOk().value).is<{ id: number }>();
that(zodUser.safeParse(1)).shouldBeErr().get("issues").shouldHaveSize(1);
that(user).shouldMatchFields({ name: c.matchSchema(z.string()) }).shouldNotMatchSchema(valibotUser);
// @ts-expect-error
that(user).shouldMatchSchema({ id: "a" });

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
that(a<Function>()).shouldHaveBeenCalled();
that(a<unknown>()).shouldBeOk().shouldEqual(1);
that(a<Buffer>()).shouldEqual(Buffer.from("a")).shouldHaveLength(1);
that(a<Response>()).shouldMatchFields({ status: 200, ok: true });
that(process.env).get("HOME").shouldBeSome().shouldBeginWith("/");
