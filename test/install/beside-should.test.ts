import test from "ava";
import * as chai from "chai";
import chaiAsPromised from "chai-as-promised";
import shouldJs from "should/as-function.js";
import sinon from "sinon";
import sinonChai from "sinon-chai";
import { beEven, bePositive, equal, softly, that, unregister } from "../../src/index.js";
import { failureOf, lines, messageOf } from "../support/failures.js";

chai.use(sinonChai);
chai.use(chaiAsPromised);
chai.Assertion.addProperty("tiny", function () {
  this.assert(this._obj < 5, "expected #{this} to be tiny", "expected #{this} not to be tiny");
});
shouldJs.Assertion.add("tiny", function () {
  this.params = { operator: "to be tiny" };
  this.obj.should.be.below(5);
});

const VALUES = ["a", "", 1, 0, 1n, true, false, new Date(0), [1], new Set([1]), new Map([[1, 2]])];

const COMMON = [
  (value) => value.should.equal(value),
  (value) => value.should.equal(7),
  (value) => value.should.not.equal(value),
  (value) => value.should.eql([1]).and.have.length(1),
  (value) => value.should.length(1),
  (value) => value.should.be.above(0).and.below(1),
  (value) => value.should.have.property("size", 1),
  (value) => value.should.be.instanceOf(Date),
  (value) => value.should.eqaul(value),
];

const LIBRARIES = {
  chai: {
    load: () => chai.should(),
    checks: [
      ...COMMON,
      (value) => value.should.ok,
      (value) => value.should.empty,
      (value) => value.should.not.exist,
      (value) => value.should.okay,
      (value) => value.should.a("string"),
      (value) => value.should.include.members([1]),
      (value) => value.should.length.above(0),
      (value) => value.should.deep.equal(new Set([1])),
      (value) => value.should.tiny,
      (value) => value.should.not.be.tiny,
      (value) => value.should.have.been.calledOnce,
    ],
  },
  "should.js": {
    load: () => shouldJs.extend(),
    checks: [
      ...COMMON,
      (value) => value.should.ok(),
      (value) => value.should.not.be.empty(),
      (value) => value.should.be.a.String().and.startWith("a"),
      (value) => value.should.containEql(1),
      (value) => value.should.have.property("length").which.is.exactly(1),
      (value) => value.should.tiny(),
      (value) => value.should.not.be.tiny(),
    ],
  },
};

/** How each check ends on each value: with the message, and the line that a failure points to. */
function endings(checks) {
  return checks.flatMap((check) =>
    VALUES.map((value) => {
      try {
        check(value);
        return "passes";
      } catch ({ message, stack }) {
        return [message, /^\s+at .*?([^/]+:\d+):\d+\)?$/m.exec(stack)[1]];
      }
    }),
  );
}

let loads = 0;
const register = (entry = "register") => import(`../../src/${entry}.ts?load=${++loads}`);
const unloadTheirs = () => delete Object.prototype.should;

const isolated = (title, body) =>
  test.serial(title, async (t) => {
    t.teardown(unloadTheirs);
    t.teardown(unregister);
    await body(t);
  });

for (const [name, { load, checks }] of Object.entries(LIBRARIES)) {
  const orders = {
    [`${name} first`]: [load, register],
    [`${name} last`]: [register, load],
    [`${name} with register/object`]: [register, load, () => register("register/object")],
  };
  for (const [order, loaders] of Object.entries(orders)) {
    isolated(`${order}: their checks end as they do without us`, async (t) => {
      load();
      const alone = endings(checks);
      t.true(alone.includes("passes") && alone.some(Array.isArray));
      unloadTheirs();
      for (const loader of loaders) await loader();
      t.deepEqual(endings(checks), alone);
      unregister();
      t.deepEqual(endings(checks), alone);
    });

    isolated(`${order}: ours assert on every prototype`, async (t) => {
      for (const loader of loaders) await loader();
      for (const value of VALUES) {
        t.is(value.should(equal(value)).should(equal(structuredClone(value))), value);
        const failure = failureOf(t, () => value.shouldEqual(value).should(equal(null)));
        t.regex(failure.message, /^value should equal null/);
        t.regex(/^\s+at .*/m.exec(failure.stack)[0], /beside-should\.test\.ts/);
      }
      failureOf(t, () =>
        that(new Map([[1, new Date(0)]])).shouldEqual(new Map([[1, new Date(1)]])),
      );
    });
  }

  isolated(`beside ${name}, our should keeps its other ways`, async (t) => {
    await register();
    load();
    const count = 3;
    t.is(
      messageOf(t, () => count.should(bePositive()).should(beEven())),
      lines("count should be even", "  but was: 3"),
    );
    t.throws(() => count.should(bePositive(), beEven()), { message: /^should takes at most 1/ });
    t.is(count.should.call(2, beEven()), 2);
    t.is(count.should.apply(2, [beEven()]), 2);
    t.is(Number.prototype.should.call(2, beEven()), 2);
    const twice = () => softly(() => void count.should(beEven()).should(beEven()));
    t.is(failureOf(t, twice).errors.length, 2);
    unloadTheirs();
    t.is(count.should, Number.prototype.should);
  });
}

isolated("false.should.ok fails in chai", async (t) => {
  await register();
  chai.should();
  t.throws(() => false.should.ok, { message: "expected false to be truthy" });
});

isolated("chai's plug-ins for promises and spies go on working", async (t) => {
  await register();
  chai.should();
  await Promise.resolve([1]).should.eventually.have.length(1);
  await t.throwsAsync(async () => await Promise.resolve(1).should.eventually.equal(2));
  t.throws(() => "a".should.eventually.equal("a"), { message: /is not a thenable/ });
  const spy = sinon.spy();
  spy("a");
  spy.should.have.been.calledWith("a");
  t.throws(() => spy.args.should.have.been.calledWith("a"), { message: /is not a spy/ });
});
