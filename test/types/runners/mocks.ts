import { mock } from "node:test";
import { expect as jestExpect, jest } from "@jest/globals";
import * as c from "clearshould";
import { that } from "clearshould";
import sinon from "sinon";
import { expect, vi, type MockInstance } from "vitest";
import { a } from "../support/exact.js";
import { Money, user, type User } from "../support/shop.js";

const store = { save: (who: User, retries: number): string => who.name + retries, Money };

const jestSpy = that(jest.spyOn(store, "save"));
jestSpy
  .shouldHaveBeenCalled()
  .shouldHaveBeenCalledWith(user, 1)
  .shouldHaveReturnedWith(/a/)
  .should(c.haveBeenCalled());
that(jest.fn())
  .shouldHaveBeenCalledWith(1, "a")
  .shouldHaveBeenCalledBefore(jest.spyOn(store, "save"));
that(jest.fn(store.save)).shouldHaveBeenCalledWith(a<User | undefined>(), 1);
that(jest.mocked(store).save).shouldHaveBeenCalledOnceWith(user, 1);
that(jest.mocked(Money)).shouldHaveBeenCalledWith(1);
that(jest.spyOn(store, "Money")).shouldHaveBeenCalledWith(1);
// @ts-expect-error
jestSpy.shouldHaveBeenCalledWith(user, "1");
// @ts-expect-error
that(jest.mocked(Money)).shouldHaveBeenCalledWith("1");

that(vi.spyOn(store, "save")).shouldHaveBeenNthCalledWith(1, user, 1).shouldHaveReturnedWith("a");
that(a<MockInstance>()).shouldHaveBeenCalledWith(1, "a").shouldNotHaveThrown();
that(a<MockInstance<typeof store.save> | undefined>()).shouldHaveBeenCalledWith(user, 1);
that(vi.fn()).shouldHaveBeenCalledWith(1).shouldHaveBeenCalledTimes(1);
that(vi.mocked(Money)).shouldHaveBeenCalledWith(1).shouldHaveReturnedWith(c.beInstanceOf(Money));
that(vi.spyOn(store, "Money")).shouldHaveBeenCalledWith(1);
// @ts-expect-error
that(a<MockInstance<typeof store.save>>()).shouldHaveBeenCalledWith(user, "1");
// @ts-expect-error
that(vi.mocked(Money)).shouldHaveBeenCalledWith("1");

that(mock.fn(Money)).shouldHaveBeenCalledWith(1);
that(Money).shouldHaveBeenCalledTimes(1);
that(sinon.createStubInstance(Money).add).shouldHaveBeenCalledWith(new Money(1));
// @ts-expect-error
that(mock.fn(Money)).shouldHaveBeenCalledWith("1");

// Their matchers
that(user).shouldEqual({
  ...user,
  name: jestExpect.any(String),
  age: expect.any(Number),
  tags: [sinon.match.string],
});
that(user).shouldMatchFields({ name: jestExpect.stringContaining("a"), age: sinon.match.number });
that([user])
  .shouldContain(jestExpect.objectContaining({ age: 1 }))
  .shouldContainAll([sinon.match({ age: 1 })]);
jestSpy.shouldHaveBeenCalledWith(sinon.match.object, jestExpect.anything());
that(() => 1).shouldThrow(jestExpect.objectContaining({ code: 1 }));
