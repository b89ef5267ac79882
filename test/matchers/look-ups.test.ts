import test from "ava";
import fc from "fast-check";
import * as library from "../../src/index.js";
import { checkMistake, checkVerdicts, plainMessage } from "../support/verdicts.js";

const { beIn, contain, containAll, containAny, containDuplicates, that } = library;

test("a primitive is found exactly where a box around it is", (t) => {
  const HOLE = Symbol();
  const value = fc.constantFrom(0, -0, NaN, 1, 1n, "1", undefined, null);
  const lists = (item) => fc.array(item, { maxLength: 24, size: "max" });
  const boxed = (values) => Array.from(values, (member) => [member, 0, 0]);
  const factories = [
    (wanted) => contain(wanted[0]),
    containAll,
    containAny,
    library.beSubsetOf,
    library.containAllInOrder,
    library.containExactlyInAnyOrder,
    () => containDuplicates(),
  ];
  const agree = (members, first, rest) => {
    members.forEach((member, at) => member === HOLE && delete members[at]);
    const wanted = [first, ...rest];
    return [members, new Set(members)].every(
      (subject) =>
        beIn(subject).test(first).passed === [...subject].some((held) => Object.is(held, first)) &&
        factories.every(
          (of) => of(wanted).test(subject).passed === of(boxed(wanted)).test(boxed(subject)).passed,
        ),
    );
  };
  const property = fc.property(
    lists(fc.oneof(value, fc.constant(HOLE))),
    value,
    lists(value),
    agree,
  );
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 300 }));
});

test("binary data is searched by value, without a Buffer's conversions", (t) => {
  checkVerdicts(t, contain(257), { passes: [Int16Array.of(257)], fails: [Buffer.of(1)] });
  checkVerdicts(t, contain(0), { passes: [Float32Array.of(-0, 0)], fails: [Float32Array.of(-0)] });
  checkVerdicts(t, contain(NaN), { passes: [Float32Array.of(NaN)] });
});

test("a Set or a Map is asked for a primitive, not walked", (t) => {
  let walks = 0;
  const watched = (collection) =>
    new Proxy(collection, {
      get: (target, key) =>
        typeof target[key] !== "function"
          ? target[key]
          : (...args) => ((walks += Number(key !== "has" && key !== "get")), target[key](...args)),
    });
  const numbers = [...new Array(200).keys()];
  const [set, map] = [watched(new Set(numbers)), watched(new Map(numbers.entries()))];
  that(set)
    .shouldContain(1)
    .shouldNotContain(-1)
    .shouldContainAll([1, 2])
    .shouldNotContainAny([-1]);
  that(map).shouldContain(1, 1).shouldNotContain(1, 2).shouldNotContain(1, {}).shouldNotBeEmpty();
  that(map)
    .shouldContainAllKeys([1])
    .shouldNotContainKey(-1)
    .shouldContainAll([[1, 1]])
    .get(1);
  that(1).shouldBeIn(set);
  t.is(walks, 0);
  for (const absent of [-1, -2, -3]) that(absent).shouldNotBeIn(set);
  t.is(walks, 1);
});

test("a subclass of Set is judged by its members, whatever its has says", (t) => {
  class Welcoming extends Set {
    has() {
      return true;
    }
  }
  checkVerdicts(t, contain(1), { passes: [new Welcoming([1])], fails: [new Welcoming()] });
});

test("a list too long to diff is shown at its first difference", (t) => {
  const message = plainMessage(
    t,
    new Array(500_001),
    library.containExactlyInOrder([undefined, 1]),
  );
  t.regex(message, /but has 500,001 elements, not 2\n[^]*at \[1\]\n +expected: 1\n/);
});

test("an array with too many holes is refused, but has a size and elements", (t) => {
  const sparse = Object.assign([], { 4_000_000_000: 1 });
  const refusal = (name) =>
    `The array given as ${name} has more than 5,000,000 holes. Assert on Object.values(array), which leaves them out.`;
  checkMistake(t, sparse, () => contain(1), RangeError, refusal("the subject"));
  t.throws(() => containAll(sparse), { message: refusal('the argument "members"') });
  t.is(that(sparse).shouldHaveSize(4_000_000_001).shouldNotBeEmpty().get(4_000_000_000).value, 1);
  checkVerdicts(t, contain(undefined), { passes: [new Array(5_000_001).fill(1, 1)] });
});
