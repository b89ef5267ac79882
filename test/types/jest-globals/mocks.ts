/// <reference types="jest" />
import { that } from "clearshould";
import { a } from "../support/exact.js";
import { Money, user, type User } from "../support/shop.js";

const store = { save: (who: User, retries: number): string => who.name + retries, Money };

const spy = that(jest.spyOn(store, "save"));
spy.shouldHaveBeenCalled().shouldHaveBeenCalledWith(user, expect.any(Number));
spy.shouldHaveReturnedWith("a");
that(a<jest.SpyInstance>()).shouldHaveBeenCalledWith(1, "a");
that(jest.fn()).shouldHaveBeenCalledWith(1, "a");
that(a<jest.Mocked<typeof store>>().save).shouldHaveBeenCalledWith(user, 1);
that(jest.mocked(Money)).shouldHaveBeenCalledWith(1);
that(jest.spyOn(store, "Money")).shouldHaveBeenCalledWith(1);
// @ts-expect-error
spy.shouldHaveBeenCalledWith(user, "1");
// @ts-expect-error
spy.shouldHaveReturnedWith(1);
