import test from "ava";
import { equal, that } from "../../src/index.js";
import { areEqual } from "./outcome.js";
import { bare, bytes, Cat, chain, Dog, Money, range, TAG, withProps } from "./cases/fixtures.js";

const PLACES = {
  "at the top": (value) => value,
  "in a record": (value) => ({ a: { b: value } }),
  "in a list": (value) => [null, [value]],
  "in a Set": (value) => new Set([{ decoy: true }, [value]]),
  "in a Map value": (value) => new Map([["key", value]]),
  "in a Map key": (value) => new Map([[[value], "value"]]),
  "in a cause": (cause) => new Error("x", { cause }),
  "behind a getter": (value) => new Money(value),
  "far down in a Set": (value) => new Set([chain(30, value), chain(30, "decoy")]),
};

const everywhere = test.macro((t, verdict, options, left, right) => {
  for (const [place, put] of Object.entries(PLACES)) {
    t.is(areEqual(put(left), put(right), options), verdict, place);
    t.is(areEqual(put(right), put(left), options), verdict, `${place}, reversed`);
    if (verdict) t.false(areEqual(put(left), put(right)), `${place}, without the option`);
    else t.notRegex(equal(put(right), options).test(put(left)).failureMessage, /explaining threw/);
  }
});
const accepts = (title, ...rest) => test(title, everywhere, true, ...rest);
const refuses = (title, ...rest) => test(title, everywhere, false, ...rest);

const noId = { ignoreKeys: ["id", TAG, 7] };
accepts("ignoreKeys skips a value", noId, { id: 1, n: 1 }, { id: 2, n: 1 });
accepts("ignoreKeys skips a key on one side", noId, { id: 1, n: 1 }, { n: 1 });
accepts(
  "ignoreKeys skips a key of a Set's own members",
  noId,
  new Set([
    { id: 1, n: 10 },
    { id: 2, n: 20 },
  ]),
  new Set([
    { id: 3, n: 20 },
    { id: 4, n: 10 },
  ]),
);
accepts("ignoreKeys takes symbols and numbers", noId, { [TAG]: 1, 7: 1 }, {});
accepts("ignoreKeys skips a field of a built-in", noId, withProps([1], { id: 1 }), [1]);
accepts(
  "ignoreKeys may leave an instance with no key",
  { ignoreKeys: ["name"] },
  new Cat(1),
  new Cat(2),
);
accepts(
  "ignoreKeys skips an error's message",
  { ignoreKeys: ["message"] },
  new Error("a"),
  new Error("b"),
);
accepts(
  "ignoreKeys skips lastIndex",
  { ignoreKeys: ["lastIndex"] },
  withProps(/a/g, { lastIndex: 1 }),
  /a/g,
);
refuses("ignoreKeys keeps the other keys", noId, { id: 1, n: 1 }, { id: 1, n: 2 });
refuses("ignoreKeys keeps the keys of a Map", noId, new Map([["id", 1]]), new Map([["id", 2]]));
refuses(
  "ignoreKeys keeps Map entries whole",
  { ignoreKeys: ["key", "value", 0, 1] },
  new Map([[{}, 1]]),
  new Map([[{}, 2]]),
);
refuses("ignoreKeys keeps identity", noId, new WeakMap(), new WeakMap());

test("ignoreKeys never reads an ignored getter", (t) => {
  const record = () => ({
    get id() {
      return t.fail();
    },
  });
  t.true(areEqual(new Set([record()]), new Set([record()]), noId));
});

const anyClass = { ignoreClass: true };
accepts("ignoreClass joins two classes", anyClass, new Cat("x"), new Dog("x"));
accepts("ignoreClass joins an instance and a literal", anyClass, new Cat("x"), { name: "x" });
accepts("ignoreClass joins a dictionary and a literal", anyClass, bare({ a: 1 }), { a: 1 });
accepts("ignoreClass joins a Buffer and a Uint8Array", anyClass, Buffer.of(1), Uint8Array.of(1));
accepts("ignoreClass joins getters and fields", anyClass, new Money(1), { cents: 1 });
accepts("ignoreClass joins a getter and a field that hold objects", anyClass, new Money([1]), {
  cents: [1],
});
refuses("ignoreClass keeps the fields", anyClass, new Cat("x"), new Dog("y"));
refuses("ignoreClass keeps hidden state", anyClass, new Money(1), {});
refuses("ignoreClass keeps a list apart from a record", anyClass, [], {});
refuses("ignoreClass keeps a Map apart from a Set", anyClass, new Map(), new Set());
refuses("ignoreClass keeps the element type", anyClass, Int8Array.of(1), Uint8Array.of(1));
refuses("ignoreClass keeps a view apart from a buffer", anyClass, new DataView(bytes(1)), bytes(1));
refuses("ignoreClass keeps an error's name", anyClass, new TypeError("x"), new RangeError("x"));
refuses("ignoreClass keeps identity", anyClass, Promise.resolve(), {});

const anyOrder = { ignoreOrder: true };
accepts("ignoreOrder reorders at each level", anyOrder, [[1, 2], [3]], [[3], [2, 1]]);
accepts("ignoreOrder moves holes", anyOrder, [1, , 2], [2, 1, ,]);
refuses("ignoreOrder counts repeats", anyOrder, [1, 1, 2], [1, 2, 2]);
refuses("ignoreOrder keeps the length", anyOrder, [1, ,], [1]);
refuses("ignoreOrder keeps a hole apart from undefined", anyOrder, [1, ,], [undefined, 1]);
refuses("ignoreOrder keeps the sign of zero", anyOrder, [0, 1], [1, -0]);
refuses(
  "ignoreOrder keeps own fields",
  anyOrder,
  withProps([1, ,], { n: 1 }),
  withProps([, 1], { n: 2 }),
);
refuses(
  "ignoreOrder keeps a Map's key apart from its value",
  anyOrder,
  new Map([[[1], [2]]]),
  new Map([[[2], [1]]]),
);
for (const key of ["01", "1.5", "4294967295"]) {
  const beside = (value) => withProps([1, ,], { [key]: value });
  refuses(`ignoreOrder keeps the field ${key} beside a hole`, anyOrder, beside(1), beside(2));
}
refuses(
  "ignoreOrder does not swap an element with a key past the last index",
  anyOrder,
  withProps([1, ,], { 4294967295: 2 }),
  withProps([2, ,], { 4294967295: 1 }),
);
accepts(
  "ignoreOrder takes an ignored key for no member",
  { ignoreOrder: true, ignoreKeys: ["id"] },
  withProps([1, 2], { id: 1 }),
  [2, 1],
);
refuses("ignoreOrder keeps the order of bytes", anyOrder, Uint8Array.of(1, 2), Uint8Array.of(2, 1));

const half = { tolerance: 0.5 };
accepts("tolerance is inclusive", half, 1, 1.5);
accepts("tolerance joins the zeros", { tolerance: 0 }, 0, -0);
accepts(
  "tolerance reaches typed arrays",
  half,
  Float64Array.of(1, NaN, 2),
  Float64Array.of(1.5, NaN, 2),
);
accepts("tolerance reaches whole bytes", { tolerance: 1 }, Uint8Array.of(1), Uint8Array.of(2));
accepts("tolerance reaches boxes", half, Object(1), Object(1.5));
accepts("tolerance reaches Set members", half, new Set([1, 5]), new Set([5.25, 1.25]));
accepts("tolerance reaches Map keys", half, new Map([[1, "a"]]), new Map([[1.25, "a"]]));
refuses("tolerance has an end", half, 1, 1.5000000000000002);
refuses("tolerance leaves bigints alone", { tolerance: 5 }, 1n, 2n);
refuses("tolerance does not coerce", half, 1, "1");
refuses("tolerance leaves dates alone", { tolerance: 5 }, new Date(1), new Date(2));
refuses("tolerance leaves lengths alone", { tolerance: 5 }, new Array(1), new Array(2));
refuses("tolerance does not reach NaN", half, 1, NaN);
refuses(
  "tolerance does not reach infinity",
  { tolerance: { relative: 1, ulps: 9 } },
  Number.MAX_VALUE,
  Infinity,
);
accepts(
  "a relative tolerance scales with the larger magnitude",
  { tolerance: { relative: 0.25 } },
  -75,
  -100,
);
refuses("a relative tolerance has an end", { tolerance: { relative: 0.25 } }, 74, 100);
accepts("ulps count doubles", { tolerance: { ulps: 2 } }, 1, 1 + 2 * Number.EPSILON);
refuses("ulps have an end", { tolerance: { ulps: 2 } }, -1, -1 - 3 * Number.EPSILON);
accepts("ulps count across zero", { tolerance: { ulps: 2 } }, -Number.MIN_VALUE, Number.MIN_VALUE);
refuses(
  "ulps count both sides of zero",
  { tolerance: { ulps: 1 } },
  -Number.MIN_VALUE,
  Number.MIN_VALUE,
);
accepts(
  "any one limit is enough",
  { tolerance: { absolute: 0.1, relative: 0.5 } },
  [0, 100],
  [0.1, 200],
);

const bothText = (a, b) => typeof a === "string" && typeof b === "string";
const anyCase = {
  using: (a, b) => (bothText(a, b) ? a.toLowerCase() === b.toLowerCase() : undefined),
};
accepts("using decides on primitives", anyCase, "a", "A");
accepts("using reaches Set members", anyCase, new Set(["a", "B"]), new Set(["b", "A"]));
accepts("using reaches Map keys", anyCase, new Map([["a", 1]]), new Map([["A", 1]]));
accepts(
  "using decides on objects that show nothing",
  {
    using: (a, b) =>
      a instanceof WeakRef && b instanceof WeakRef ? a.deref() === b.deref() : undefined,
  },
  new WeakRef(Cat),
  new WeakRef(Cat),
);
refuses("using leaves the rest to the engine", anyCase, ["a", 1], ["A", 2]);
refuses("using may refuse identical values", { using: (a) => (a === 7 ? false : undefined) }, 7, 7);
refuses(
  "using may refuse identical elements",
  { using: (a) => (a === 7 ? false : undefined) },
  Uint8Array.of(7),
  Uint8Array.of(7),
);
refuses(
  "using comes before tolerance",
  { tolerance: 1, using: (a) => (typeof a === "number" ? false : undefined) },
  1,
  2,
);

test("using gets the actual value first, only the user's values, and each pair once", (t) => {
  const asked = [];
  const [actual, expected] = [new Map([["a", 1]]), new Map([["a", 2]])];
  const using = (...pair) => void asked.push(pair);
  t.regex(equal(expected, { using }).test(actual).failureMessage, /expected: 2/);
  t.deepEqual(asked, [
    [actual, expected],
    ["a", "a"],
    [1, 2],
  ]);
});

const all = { ...noId, ...anyClass, ...anyOrder, ...half, ...anyCase };
const pets = [withProps(new Cat("Tom"), { id: 1, weights: [4, 5] }), new Dog("Rex")];
accepts("the options combine", all, pets, [{ name: "REX" }, { name: "tom", weights: [5.5, 3.5] }]);
refuses("combined options still see a difference", all, pets, [
  { name: "REX" },
  { name: "tom", weights: [5.5, 3] },
]);

const near = { tolerance: 1, ignoreOrder: true };
accepts("a member gives up its partner to another", near, [2, 1], [1.5, 3]);
accepts("a shared member gives up itself", { tolerance: 1 }, new Set([1, 2]), new Set([2, 3]));
accepts(
  "a shared key gives up itself",
  { tolerance: 1 },
  new Map([
    [1, "a"],
    [2, "a"],
  ]),
  new Map([
    [2, "a"],
    [3, "a"],
  ]),
);
accepts(
  "a whole chain of members moves on",
  near,
  [...range(30, (n) => n + 1), 0],
  range(31, (n) => n + 1),
);
refuses("two members cannot share a partner", near, [1, 1, 5], [1, 5, 5]);

test("using finds a pairing that taking the first fit would miss", (t) => {
  const using = (text, pattern) => (pattern instanceof RegExp ? pattern.test(text) : undefined);
  t.true(areEqual(["ab", "ac", "b"], [/a|b/, /a/, /ab/], { using, ignoreOrder: true }));
  t.false(areEqual(["ab", "c", "b"], [/a|b/, /a/, /ab/], { using, ignoreOrder: true }));
});

for (const [name, options, Kind] of [
  ["options", { ignoreOder: true }, TypeError],
  ["options", null, TypeError],
  ["ignoreKeys", { ignoreKeys: "id" }, TypeError],
  ["ignoreKeys", { ignoreKeys: ["id", {}] }, TypeError],
  ["ignoreClass", { ignoreClass: 1 }, TypeError],
  ["ignoreOrder", { ignoreOrder: "yes" }, TypeError],
  ["tolerance", { tolerance: -1 }, RangeError],
  ["tolerance", { tolerance: {} }, TypeError],
  ["tolerance.ulps", { tolerance: { ulps: -1 } }, RangeError],
  ["using", { using: true }, TypeError],
]) {
  test(`the options ${JSON.stringify(options)} are a mistake`, (t) => {
    const expectation = { instanceOf: Kind, message: new RegExp(`"${name}"`) };
    t.throws(() => that(1).shouldEqual(1, options), expectation);
    t.throws(() => that(1).shouldNotEqual(2, options), expectation);
  });
}

test("an answer from using that is no boolean is a mistake, even beside a difference", (t) => {
  const using = (a) => (a === "x" ? 1 : undefined);
  t.throws(() => that(["x", 1]).shouldNotEqual(["x", 2], { using }), {
    instanceOf: TypeError,
    message: /"using" must return a boolean/,
  });
});

test("what a failed trial took to be equal is compared again", (t) => {
  for (const depth of range(30)) {
    const [one, two, otherOne, otherTwo] = [1, 2, 1, 2].map((leaf) => chain(depth, leaf));
    const [actual, expected] = [new Set([one, two]), new Set([otherTwo, otherOne])];
    t.true(areEqual(actual, expected, half));
    t.false(areEqual([[one], actual], [[otherTwo], expected], half));
  }
});
