import * as chai from "chai";
import chaiAsPromised from "chai-as-promised";
import sinon from "sinon";
import sinonChai from "sinon-chai";
import { compare } from "./compare.js";
import { PAIRS, spiesFrom, withShould } from "./values.js";

chai.use(sinonChai).use(chaiAsPromised);

const original = {
  header: 'const { expect } = require("chai"), should = require("chai").should();',
  modules: { chai },
};

compare(
  original,
  PAIRS.values,
  `
  expect(x).to.be.ok
  expect(x).to.not.be.ok
  expect(x).to.be.true
  expect(x).to.not.be.true
  expect(x).to.be.false
  expect(x).to.not.be.false
  expect(x).to.be.null
  expect(x).to.not.be.null
  expect(x).to.be.undefined
  expect(x).to.not.be.undefined
  expect(x).to.be.NaN
  expect(x).to.not.be.NaN
  expect(x).to.exist
  expect(x).to.not.exist
  expect(x).to.be.empty
  expect(x).to.not.be.empty
  expect(x).to.be.finite
  expect(x).to.be.a("string")
  expect(x).to.not.be.a("string")
  expect(x).to.be.an("array")
  expect(x).to.not.be.an("array")
  expect(x).to.be.an("object")
  expect(x).to.not.be.an("object")
  expect(x).to.be.a("function")
  expect(x).to.be.a("Date")
  expect(x).to.be.instanceOf(Error)
  expect(x).to.not.be.instanceOf(Error)
  expect(x).to.equal(1)
  expect(x).to.not.equal(1)
  expect(x).to.equal(0)
  expect(x).to.not.equal(0)
  expect(x).to.deep.equal({ a: 1 })
  expect(x).to.not.deep.equal({ a: 1 })
  expect(x).to.eql([1])
  expect(x).to.not.eql([1])
  expect(x).to.eql({})
  expect(x).to.not.eql("a")
  expect(x).to.be.above(1)
  expect(x).to.not.be.above(1)
  expect(x).to.be.at.least(1)
  expect(x).to.be.below(1)
  expect(x).to.be.at.most(1)
  expect(x).to.be.within(1, 2)
  expect(x).to.not.be.within(1, 2)
  expect(x).to.be.closeTo(1, 0.5)
  expect(x).to.have.lengthOf(2)
  expect(x).to.not.have.lengthOf(2)
  expect(x).to.have.lengthOf.above(1)
  expect(x).to.not.have.lengthOf.above(1)
  expect(x).to.match(/b/)
  expect(x).to.not.match(/b/)
  expect(x).to.have.string("b")
  expect(x).to.not.have.string("b")
  expect(x).to.satisfy((one) => one.length)
  expect(x).to.not.satisfy((one) => one.length)
  expect(x).to.include("a")
  expect(x).to.not.include("a")
  expect(x).to.include(1)
  expect(x).to.not.include(1)
  expect(x).to.include(0)
  expect(x).to.not.include(0)
  expect(x).to.include({ a: 1 })
  expect(x).to.include({ a: undefined })
  expect(x).to.deep.include({ a: 1 })
  expect(x).to.deep.include({ a: { b: 1 } })
  expect(x).to.have.members([2, 1])
  expect(x).to.include.members([1])
  expect(x).to.have.ordered.members([1, 2])
  expect(x).to.have.deep.members([{ a: 1 }])
  expect(x).to.be.oneOf([1, "a"])
  expect(x).to.not.be.oneOf([1, "a"])
  expect(x).to.be.oneOf([0, NaN, {}])
  expect(x).to.not.be.oneOf([0, NaN, {}])
  expect(x).to.have.property("a")
  expect(x).to.not.have.property("a")
  expect(x).to.have.property("a.b")
  expect(x).to.not.have.property("a.b")
  expect(x).to.have.property("length")
  expect(x).to.not.have.property("length")
  expect(x).to.have.property("a", 1)
  expect(x).to.not.have.property("a", 1)
  expect(x).to.have.property("a", 0)
  expect(x).to.not.have.property("a", 0)
  expect(x).to.have.deep.property("a", { b: 1 })
  expect(x).to.have.deep.property("a", /b/)
  expect(x).to.have.nested.property("a.b")
  expect(x).to.not.have.nested.property("a.b")
  expect(x).to.have.nested.property("a[0]", 1)
  expect(x).to.not.have.nested.property("a[0]", 1)
  expect(x).to.have.own.property("a")
  expect(x).to.not.have.own.property("a")
  expect(x).to.have.ownProperty("a", 1)
  expect(x).to.not.equal(1).and.not.equal(2)
  expect(x).to.have.property("a").that.is.an("array").with.lengthOf(2)
  expect(x).to.have.property("a", 1).and.be.a("number")
  expect(x).to.have.property("a").that.deep.equals({ b: 1 })
  expect(x).to.have.all.keys("a")
  expect(x).to.not.have.all.keys("a")
  expect(x).to.include.keys(["a"])
  expect(x).to.not.include.keys(["a"])
  expect(x).to.have.any.keys("b", "c")
  expect(x).to.not.have.any.keys("b", "c")
  expect(x).to.be.a("number").and.not.equal(1).and.above(0)
  should.exist(x)
  should.not.exist(x)
  `,
);

compare(
  original,
  PAIRS.pairs,
  `
  expect(x).to.equal(y)
  expect(x).to.not.equal(y)
  expect(x).to.deep.equal(y)
  expect(x).to.be.above(y)
  expect(x).to.be.closeTo(y, 0.01)
  expect(x).to.include(y)
  expect(x).to.deep.include(y)
  `,
);

compare(
  original,
  PAIRS.members,
  `
  expect(x).to.contain(y)
  expect(x).to.not.contain(y)
  expect(x).to.deep.contain(y)
  expect(x).to.have.members([y])
  expect([...x]).to.deep.include(y)
  expect([...x]).to.include(y)
  `,
);

compare(
  original,
  PAIRS.lists,
  `
  expect(x).to.have.members(y)
  expect(x).to.have.deep.members(y)
  expect(x[0]).to.be.oneOf(y)
  `,
);

compare(
  original,
  PAIRS.fields,
  `
  expect(x).to.have.property("a", y)
  expect(x).to.not.have.property("a", y)
  expect(x).to.have.deep.property("a", y)
  expect(x).to.include({ a: y })
  expect({ ...x }).to.deep.include({ a: y })
  `,
);

compare(
  original,
  PAIRS.calls,
  `
  expect(x).to.throw()
  expect(x).to.not.throw()
  expect(x).to.throw("bad")
  expect(x).to.throw(/^bad$/)
  expect(x).to.throw(TypeError)
  expect(x).to.throw(Refusal)
  expect(x).to.throw(TypeError, "bad")
  expect(x).to.throw(TypeError).with.property("code", "E")
  expect(x).to.throw().that.deep.includes({ code: "E" })
  expect(() => x()).to.not.throw()
  `,
);

compare(
  original,
  PAIRS.errors,
  `
  expect(x).to.throw(y)
  `,
);

compare(
  original,
  PAIRS.promises,
  `
  await expect(x).to.be.fulfilled
  await expect(x).to.not.be.fulfilled
  await expect(x).to.be.rejected
  await expect(x).to.not.be.rejected
  await expect(x).to.eventually.equal(1)
  await expect(x).to.not.eventually.equal(1)
  await expect(x).to.eventually.deep.equal({ a: 1 })
  await expect(x).to.eventually.have.property("a", 1)
  await expect(x).to.eventually.be.rejectedWith("bad")
  await expect(x).to.be.rejectedWith(TypeError, /bad/)
  await expect(x).to.be.rejected.and.eventually.have.property("code", "E")
  await expect(x).to.become({ a: 1 })
  `,
);

compare(
  original,
  PAIRS.reasons,
  `
  await expect(x).to.be.rejectedWith(y)
  `,
);

compare(
  original,
  spiesFrom(sinon.spy),
  `
  expect(x).to.have.been.called
  expect(x).to.not.have.been.called
  expect(x).to.have.been.calledOnce
  expect(x).to.not.have.been.calledOnce
  expect(x).to.have.been.calledTwice
  expect(x).to.have.been.calledThrice
  expect(x).to.have.callCount(2)
  expect(x).to.have.been.calledWith(1)
  expect(x).to.not.have.been.calledWith(1)
  expect(x).to.have.been.calledWith({ a: 1 })
  expect(x).to.have.been.calledWith(/b/)
  expect(x).to.have.been.calledWithExactly(1)
  expect(x).to.not.have.been.calledWithExactly(1)
  expect(x).to.have.been.calledOnceWith(1)
  expect(x).to.have.been.calledOnceWithExactly(1)
  expect(x).to.not.have.been.calledOnceWithExactly(1)
  expect(x).to.have.returned({ a: 1 })
  expect(x).to.have.thrown()
  expect(x).to.not.have.thrown()
  `,
);

compare(
  original,
  withShould(PAIRS.values),
  `
  x.should.equal(1)
  x.should.not.equal(1)
  x.should.not.be.ok
  x.should.not.have.property("a")
`,
);

compare(
  original,
  withShould(PAIRS.pairs),
  `
  x.should.equal(y)
  x.should.eql(y)
`,
);

compare(
  original,
  PAIRS.classes,
  `
  expect({ x }).to.have.ownProperty("x").that.has.property("a")
`,
);
