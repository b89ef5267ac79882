/// <reference lib="dom" />
import * as jestDom from "@testing-library/jest-dom/matchers";
import { extend, that, type Assertions, type Matcher } from "clearshould";
import * as jestExtended from "jest-extended";
import { fromJest } from "../../../src/integrations/jest-matchers/from-jest.js";
import { a, typeOf } from "../support/exact.js";

const dom = fromJest(jestDom);
const extended = fromJest(jestExtended);
const own = fromJest({
  toBeWithinOf(value: number, centre: number, radius = 1) {
    const pass = Math.abs(value - centre) <= radius && this.equals(value, value);
    return { pass, message: () => `${this.isNot} ${this.utils.printReceived(value)}` };
  },
  toLoad: async (value: string) => ({ pass: value === "" }),
  total: (value: number[]) => ({ pass: value.length > 0 }),
});
extend(dom);
extend(extended);
extend(own);

declare module "clearshould" {
  interface Subject<T>
    extends Assertions<typeof dom>, Assertions<typeof extended>, Assertions<typeof own> {}
}

const button = a<HTMLButtonElement>();
typeOf(that(button).shouldBeDisabled().shouldNotBeVisible().value).is<HTMLButtonElement>();
that(a<HTMLElement | null>()).shouldNotBeInTheDocument();
that(button).shouldHaveClass().shouldHaveClass("a", "b", "c").shouldHaveClass("a", { exact: true });
that(button).shouldHaveAttribute("type").should(dom.haveTextContent(/Save/));
// @ts-expect-error
that(button).shouldBeDisabled(true);
// @ts-expect-error
that(button).shouldHaveAttribute();
// @ts-expect-error
that(button).shouldHaveTextContent(1);
// @ts-expect-error
that(button).shouldBeDisbled();
// @ts-expect-error
dom.beEmpty;

that([1]).shouldBeArrayOfSize(1).shouldIncludeSameMembers([1]).shouldNotBeNil();
that([1]).shouldSatisfyAll((member: number) => member > 0);
// @ts-expect-error
that([1]).shouldBeArrayOfSize();
// @ts-expect-error
that([1]).shouldBeArrayOfSize("1");
// @ts-expect-error
that("a").shouldBeEven();
// @ts-expect-error
extended.resolve;
// @ts-expect-error
extended.fail;

typeOf(own.beWithinOf(1)).is<Matcher<number>>();
that(1).shouldBeWithinOf(2).shouldNotBeWithinOf(9, 2);
that([1]).shouldTotal();
// @ts-expect-error
that("1").shouldBeWithinOf(2);
// @ts-expect-error
own.load;
