import should from "should";
import { compare } from "./compare.js";
import { PAIRS, withShould } from "./values.js";

const original = { header: 'const should = require("should");', modules: { should } };

compare(
  original,
  withShould(PAIRS.values),
  `
  x.should.be.ok()
  x.should.not.be.ok()
  x.should.be.true()
  x.should.not.be.true()
  x.should.be.false()
  x?.should.eql(1)
  x?.a.should.not.eql(1)
  x?.a?.b.valueOf().should.eql(1)
  x.should.not.not.be.false()
  x.should.be.NaN()
  x.should.not.be.NaN()
  x.should.be.a.Number()
  x.should.not.be.a.Number()
  x.should.be.a.String()
  x.should.not.be.a.String()
  x.should.be.a.Boolean()
  x.should.be.a.Function()
  x.should.not.be.a.Function()
  x.should.be.an.Object()
  x.should.not.be.an.Object()
  x.should.be.an.Array()
  x.should.not.be.an.Array()
  x.should.be.an.Error()
  x.should.not.be.an.Error()
  x.should.be.a.Date()
  x.should.have.type("object")
  x.should.be.instanceOf(Error)
  x.should.not.be.instanceOf(Error)
  x.should.be.instanceOf(String)
  x.should.not.be.instanceOf(String)
  x.should.equal(0)
  x.should.not.equal(0)
  x.should.eql(1)
  x.should.not.eql(1)
  x.should.eql(0)
  x.should.eql({ a: 1 })
  x.should.not.eql({ a: 1 })
  x.should.eql([1])
  x.should.not.eql([1])
  x.should.be.above(1)
  x.should.not.be.above(1)
  x.should.be.aboveOrEqual(1)
  x.should.be.below(1)
  x.should.be.belowOrEqual(1)
  x.should.be.within(1, 2)
  x.should.not.be.within(1, 2)
  x.should.be.approximately(1, 0.5)
  x.should.startWith("a")
  x.should.not.startWith("a")
  x.should.endWith("c")
  x.should.not.endWith("c")
  x.should.have.property("a")
  x.should.not.have.property("a")
  x.should.have.property("a.b")
  x.should.not.have.property("a.b")
  x.should.have.property("a", 1)
  x.should.not.have.property("a", 1)
  x.should.have.property("a", { b: 1 })
  x.should.have.property("a").which.is.an.Array()
  x.should.have.ownProperty("a")
  x.should.not.have.ownProperty("a")
  x.should.have.properties("a", "b")
  x.should.have.properties({ a: { b: 1 } })
  x.should.have.keys("a")
  x.should.have.length(2)
  x.should.not.have.length(2)
  x.should.have.key("a").which.is.eql(1)
  x.should.have.properties({ a: undefined })
  x.should.match({ a: { c: undefined } })
  x.should.be.empty()
  x.should.not.be.empty()
  x.should.containEql("a")
  x.should.not.containEql("a")
  x.should.containEql(1)
  x.should.not.containEql(1)
  x.should.containEql({ a: 1 })
  x.should.match(/b/)
  x.should.not.match(/b/)
  x.should.match({ a: { b: 1 } })
  x.should.match({ a: /b/ })
  x.should.not.be.a.String().and.be.ok()
  should(x).be.null()
  should(x).not.be.undefined()
  should(x).match({ length: 2 })
  should.exist(x)
  should.not.exist(x)
  `,
);

compare(
  original,
  withShould(PAIRS.pairs),
  `
  x.should.equal(y)
  x.should.not.equal(y)
  x.should.eql(y)
  x.should.be.above(y)
  x.should.containEql(y)
  should(x).eql(y)
  `,
);

compare(
  original,
  PAIRS.members,
  `
  should(x).containEql(y)
  `,
);

compare(
  original,
  PAIRS.fields,
  `
  x.should.have.property("a", y)
  x.should.match({ a: y })
  `,
);

compare(
  original,
  PAIRS.calls,
  `
  x.should.throw()
  x.should.not.throw()
  x.should.throw("bad")
  x.should.throw(/^bad$/)
  x.should.throw(TypeError)
  x.should.throw(Refusal, { message: "bad" })
  x.should.throw({ code: "E" })
  `,
);

compare(
  original,
  PAIRS.promises,
  `
  await x.should.be.fulfilled()
  await x.should.not.be.fulfilled()
  await x.should.be.rejected()
  await x.should.not.be.rejected()
  await x.should.be.fulfilledWith({ a: 1 })
  await x.should.be.rejectedWith("bad")
  await x.should.be.rejectedWith(TypeError)
  await x.should.finally.eql(1)
  await x.should.not.finally.eql(1)
  await x.should.eventually.have.property("a", 1)
  `,
);

compare(
  original,
  PAIRS.classes,
  `
  x.should.deepEqual(y)
  x.should.containEql({ ...y })
`,
);
