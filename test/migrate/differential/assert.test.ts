import assert from "node:assert";
import { compare } from "./compare.js";
import { PAIRS } from "./values.js";

const original = {
  header: 'const assert = require("node:assert");',
  modules: { "node:assert": assert },
};

compare(
  original,
  PAIRS.values,
  `
  assert(x)
  assert.ok(x, "it is there")
  assert.ifError(x)
  assert.equal(x, 1)
  assert.equal(x.length, 2)
  assert.equal(typeof x, "string")
  assert.notEqual(x, null)
  assert.deepEqual(x, 1)
  assert.deepEqual(x, { a: 1 })
  assert.notDeepStrictEqual(x, { a: 1 })
  assert.strict.notDeepEqual(x, [1])
  assert.match(x, /b/)
  assert.doesNotMatch(x, /b/)
  `,
);

compare(
  original,
  PAIRS.pairs,
  `
  assert.strictEqual(x, y)
  assert.notStrictEqual(x, y)
  assert.deepStrictEqual(x, y)
  assert.equal(x, y)
  assert.notEqual(x, y)
  assert.deepEqual(x, y)
  assert.strict.equal(x, y)
  assert.strict.notEqual(x, y)
  assert.strict.deepEqual(x, y)
  `,
);

compare(
  original,
  PAIRS.calls,
  `
  assert.throws(x)
  assert.throws(x, "it must refuse")
  assert.throws(x, TypeError)
  assert.throws(x, Refusal)
  assert.throws(x, /^Error: bad$/)
  assert.throws(x, /^bad$/)
  assert.throws(x, { message: "bad" })
  assert.throws(x, { name: "TypeError", code: /E/ })
  assert.throws(x, new Error("bad"))
  assert.throws(x, (error) => error.message === "bad" || error.message)
  assert.doesNotThrow(x)
  assert.doesNotThrow(x, TypeError)
  `,
);

compare(
  original,
  PAIRS.errors,
  `
  assert.throws(x, { message: y })
  `,
);

compare(
  original,
  PAIRS.promises,
  `
  await assert.rejects(x)
  await assert.rejects(x, TypeError)
  await assert.rejects(x, { message: /^bad$/ })
  await assert.doesNotReject(x)
  `,
);

compare(
  original,
  PAIRS.classes,
  `
  assert.strict.deepStrictEqual(x, y)
`,
);
