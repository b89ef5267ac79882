// Takes the libraries to load, in order, and checks ours beside the other.
import assert from "node:assert/strict";
import { beEven, containADigit, that, unregister } from "clearshould";

const LOADERS = {
  chai: async () => (await import("chai")).should(),
  "should.js": () => import("should"),
  clearshould: () => import("clearshould/register"),
};
for (const name of process.argv.slice(2)) await LOADERS[name]();

"a1".should(containADigit()).shouldNotBeEmpty();
[{ id: 1 }].shouldEqual([{ id: 1 }]);
that(2).should(beEven());
assert.throws(() => (1).should(beEven()), /should be even/);
assert.throws(() => that({ id: 1 }).shouldEqual({ id: 2 }), /differs in 1 place/);

// Theirs stays on plain objects, and is hidden wherever ours is installed.
({ id: 1 }).should.have.property("id");
assert.throws(() => ({ id: 1 }).should.have.property("name"), /property/);
assert.throws(() => "a".should.equal("a"), TypeError);
assert.throws(() => [].should.be.empty, TypeError);
assert.equal([1].should.exist, undefined);

unregister();
"a".should.equal("a");
