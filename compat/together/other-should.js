// Takes the libraries to load, in order, and checks ours beside the other.
import assert from "node:assert/strict";
import { AssertionError, beEven, containADigit, equal, that, unregister } from "clearshould";

const LOADERS = {
  chai: async () => (await import("chai")).should(),
  "should.js": () => import("should"),
  clearshould: () => import("clearshould/register"),
};
for (const name of process.argv.slice(2)) await LOADERS[name]();

const isTheirs = (error) => error.name === "AssertionError" && !(error instanceof AssertionError);
const VALUES = ["a", 1, 1n, true, new Date(0), [1], new Set([1]), new Map([[1, 2]])];

function checkTheirs() {
  for (const value of [...VALUES, { id: 1 }]) {
    value.should.equal(value);
    assert.throws(() => value.should.not.equal(value), isTheirs);
  }
  // In chai this is a getter that asserts, and in should.js a method.
  assert.throws(() => false.should.ok(), isTheirs);
}

"a1".should(containADigit()).shouldNotBeEmpty();
that(2).should(beEven());
for (const value of VALUES) {
  assert.equal(value.should(equal(value)), value);
  assert.throws(() => void value.should(equal(null)), { message: /^value should equal null/ });
}
assert.throws(
  () => void (1).should(beEven()),
  ({ stack }) => /^\s+at .*/m.exec(stack)[0].includes("other-should.js"),
);
assert.throws(() => that({ id: 1 }).shouldEqual({ id: 2 }), /differs in 1 place/);

checkTheirs();
unregister();
checkTheirs();
