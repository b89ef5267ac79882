import test from "ava";
import sinon from "sinon";
import { defineMatcher, extend, that } from "../../src/index.js";

const yes = () => defineMatcher("hold", () => true);

// As text, since the compiler would rewrite them and drop their comments.
const MOST = {
  "() => yes()": 0,
  "function () { return yes(); }": 0,
  "(/* a, b */) => yes()": 0,
  "a => yes(a, 1)": 1,
  "(a,) => yes()": 1,
  "(a = 1) => yes()": 1,
  "function named(a, b = 2, c) { return yes(); }": 3,
  "function /* (x, y) */ named(\n a, // b, c)\n) { return yes(); }": 1,
  "({ a, b, ...rest } = {}, [c, ...more] = []) => yes()": 2,
  "(a = (1, 2), b = (c, d) => c, e = [...[1, 2]]) => yes()": 3,
  "(a = ',)', b = /[,)]/, c = `${[1, 2]},${`)`}`, d = 4 / 2) => yes()": 4,
  "({ method(a, b = 1) { return yes(); } }).method": 2,
  "({ 'a (name)'(a = 1) { return yes(); } })['a (name)']": 1,
  "({ [String(1)](a, b = 1) { return yes(); } })[1]": 2,
  "(class { static make(a = 1) { return yes(); } }).make": 1,
  "function (a) { return yes(arguments.length); }": 1,
  "(a) => yes('no arguments', /* arguments */ '[native code]')": 1,
  "(call = {}) => yes(call.arguments, call?.arguments, { arguments: 1 })": 1,
  "(...all) => yes()": Infinity,
  "(a, b = 1, ...rest) => yes()": Infinity,
  "function () { return yes(arguments[1]); }": Infinity,
  "function (a) { return yes(a ? arguments : []); }": Infinity,
  "function () { return yes.apply(this, arguments); }": Infinity,
  "((a, b = 1) => yes()).bind(null)": Infinity,
  "new Proxy((a = 1) => yes(), {})": Infinity,
  "spy((a = 1) => yes())": Infinity,
};

for (const [source, most] of Object.entries(MOST)) {
  test(`${JSON.stringify(source)} takes ${most}`, (t) => {
    class Thing {}
    extend(Thing, { hold: new Function("yes", "spy", `return (${source})`)(yes, sinon.spy) });
    const args = Array.from({ length: Math.min(most, 9) });
    for (const receiver of [new Thing(), that(new Thing())]) {
      t.is(receiver.shouldHold(...args), receiver);
      if (most === Infinity) continue;
      for (const name of ["shouldHold", "shouldNotHold"]) {
        t.throws(() => receiver[name](...args, 1), { message: new RegExp(`^${name} takes `) });
      }
    }
  });
}

test("a user's factory runs for every assertion, although it takes nothing", (t) => {
  const beFresh = sinon.spy(yes);
  extend({ beFresh: () => beFresh() });
  that(1).shouldBeFresh().shouldBeFresh();
  t.is(beFresh.callCount, 2);
});
