import { mock } from "node:test";
import { bePositive, haveBeenCalled, that, type SpyAssertions } from "clearshould";
import sinon from "sinon";

const send = sinon.spy((to: string, tries: number) => to.length + tries);
const open = sinon.stub();
that(send).shouldHaveBeenNthCalledWith(1, /^k/, bePositive()).shouldHaveBeenCalledOnceWith("kim", 1);
that(send).shouldHaveBeenCalledAfter(open).shouldNotHaveBeenCalledBefore(mock.fn());
that(send).shouldHaveThrown().shouldHaveThrown(RangeError, /a/).shouldNotHaveThrown({ code: 1 });
// @ts-expect-error
that(send).shouldHaveBeenNthCalledWith("kim", 1);
// @ts-expect-error
that(send).shouldHaveBeenCalledOnceWith(1, 1);
// @ts-expect-error
that(send).shouldHaveBeenCalledBefore("open");
// @ts-expect-error
that(send).shouldHaveThrown(404);

// A class's patterns are those of its constructor
class Dog {
  constructor(readonly name: string) {}
}
declare const kennel: SpyAssertions<typeof Dog>;
kennel.shouldHaveBeenCalledWith(/^R/).shouldHaveReturnedWith({ name: "Rex" });
that(mock.fn(Dog)).should(haveBeenCalled());
that(send).shouldHaveBeenCalledAfter(mock.fn(Dog));
// @ts-expect-error
kennel.shouldHaveBeenCalledWith(1);
