import "should";
import "clearshould/register";
import { bePositive, haveSize, that } from "clearshould";
import { a, typeOf } from "../support/exact.js";

(1).should.equal(1);
[1].should.have.length(1);
({ id: 1 }).should.have.property("id");
typeOf(a<number>().should(bePositive())).is<number>();
typeOf([1].should(haveSize(1))).is<number[]>();
that(1).should(bePositive());
// @ts-expect-error
"a".should(bePositive());

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export const anything: Object[] = [
  "a",
  1,
  1n,
  true,
  [1],
  new Date(),
  new Map(),
  new Set(),
  that(1),
];
