import test from "ava";
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { register } from "tsx/esm/api";

const TYPES = {
  string: String,
  number: Number,
  bigint: BigInt,
  boolean: Boolean,
  date: Date,
  array: Array,
  set: Set,
  map: Map,
};
const WATCHED = [...Object.values(TYPES), Object, Function, Promise, RegExp, Error, Symbol];

const snapshot = () =>
  WATCHED.map(({ prototype }) => [
    Object.getPrototypeOf(prototype),
    ...Reflect.ownKeys(prototype).map((key) => [
      key,
      Object.getOwnPropertyDescriptor(prototype, key),
    ]),
  ]);
const methodsOf = ({ prototype }) =>
  Object.getOwnPropertyNames(prototype).filter((name) => name.startsWith("should"));
const extended = () => WATCHED.filter((type) => methodsOf(type).length > 0);

// The library is imported only now, so that there is a picture of the world without it.
const pristine = snapshot();
const { AssertionError, beEmpty, configure, defineMatcher, extend, that, unregister } =
  await import("../../src/index.js");
const afterImport = snapshot();

let loads = 0;
/** Runs an entry again: a module is evaluated once for each URL. */
const load = (entry) => import(`../../src/${entry}.ts?load=${++loads}`);

const isolated = (title, body) =>
  test.serial(title, async (t) => {
    t.teardown(unregister);
    await body(t);
  });

test("importing the index changes no prototype", (t) => {
  t.deepEqual(afterImport, pristine);
});

isolated("register extends the eight types, and unregister restores them", async (t) => {
  await load("register");
  t.deepEqual(extended(), Object.values(TYPES));
  unregister();
  t.deepEqual(snapshot(), pristine);
  t.is(that("").shouldBeEmpty().value, "");
});

for (const [entry, type] of Object.entries(TYPES)) {
  isolated(
    `register/${entry} gives its prototype what register does, and no other anything`,
    async (t) => {
      await load(`register/${entry}`);
      t.deepEqual(extended(), [type]);
      const alone = methodsOf(type);
      unregister();
      await load("register");
      t.deepEqual(alone, methodsOf(type));
    },
  );
}

isolated("the methods are as hidden and as replaceable as native ones", async (t) => {
  await load("register");
  await load("register/object");
  for (const type of extended()) {
    for (const name of methodsOf(type).filter((name) => name !== "should")) {
      const { value, ...attributes } = Object.getOwnPropertyDescriptor(type.prototype, name);
      t.deepEqual(
        [value.name, attributes],
        [name, { writable: true, enumerable: false, configurable: true }],
      );
    }
  }
  const visited = [];
  for (const key in ["a"]) visited.push(key);
  t.deepEqual(visited, ["0"]);
});

isolated("the bare should is as hidden and as replaceable too", async (t) => {
  await load("register");
  const attributesOf = (owner) => Object.getOwnPropertyDescriptor(owner, "should");
  t.like(attributesOf(Array.prototype), { enumerable: false, configurable: true });
  t.is([].should.name, "should");
  const clauses = Object.assign([], { should: 1 });
  t.deepEqual(attributesOf(clauses), Object.getOwnPropertyDescriptor({ should: 1 }, "should"));
  t.teardown(() => delete Set.prototype.should);
  Set.prototype.should = "theirs";
  unregister();
  t.like(attributesOf(Set.prototype), { value: "theirs", enumerable: false });
});

isolated("prototypes share one function for a method", async (t) => {
  await load("register");
  t.is("".shouldEqual, [].shouldEqual);
  t.is("".should, [].should);
});

isolated("a primitive is boxed neither for the matcher nor for the chain", async (t) => {
  await load("register");
  for (const value of ["a", 1, -0, NaN, 1n, false]) {
    const seen = [];
    t.is(
      value.shouldSatisfy((subject) => seen.push(subject) > 0),
      value,
    );
    t.is(seen[0], value);
  }
});

isolated("a method taken off its receiver does not pass", async (t) => {
  await load("register");
  const { shouldNotBeEmpty } = "a";
  t.throws(() => shouldNotBeEmpty(), { instanceOf: AssertionError });
});

isolated("registering twice changes nothing", async (t) => {
  await load("register");
  const once = extended().map(methodsOf);
  await load("register");
  await load("register/string");
  t.deepEqual(extended().map(methodsOf), once);
  t.throws(() => "a".shouldBeEmpty(), { instanceOf: AssertionError });
  unregister();
  t.deepEqual(snapshot(), pristine);
});

isolated("two copies of the library share matchers, errors, settings and methods", async (t) => {
  const apart = register({ namespace: "copy" });
  t.teardown(() => apart.unregister());
  const copy = await apart.import("../../src/index.ts", import.meta.url);
  t.not(copy.that, that);
  await load("register");
  await apart.import("../../src/register.ts", import.meta.url);
  t.throws(() => "a".should(beEmpty()), {
    instanceOf: AssertionError,
    message: '"a" should be empty',
  });
  t.throws(() => that("a", "it").should(copy.not(copy.not(beEmpty()))), {
    instanceOf: copy.AssertionError,
    message: /^it should be empty\n/,
  });
  copy.extend({ beVacant: beEmpty });
  t.is(that("").shouldBeVacant().value, "");
  const before = copy.configure({ maxLines: 7 });
  t.is(configure(before).maxLines, 7);
  unregister();
  t.deepEqual(snapshot(), pristine);
});

isolated("one taken name keeps register off every prototype", async (t) => {
  const theirs = () => "theirs";
  Object.defineProperty(Map.prototype, "shouldContainKey", { value: theirs, configurable: true });
  t.teardown(() => delete Map.prototype.shouldContainKey);
  await t.throwsAsync(load("register"), {
    instanceOf: TypeError,
    message:
      "Cannot install shouldContainKey on Map.prototype: other code already owns that name. Nothing was installed.",
  });
  t.deepEqual(extended().map(methodsOf), [["shouldContainKey"]]);
  t.is(Map.prototype.shouldContainKey, theirs);
});

isolated(
  "a built-in method and a matcher of one's own cannot share a name, whichever is first",
  async (t) => {
    const own = { beBlank: () => defineMatcher("be mine", () => true) };
    const refusal = {
      instanceOf: TypeError,
      message:
        "Cannot install shouldBeBlank on String.prototype: a matcher of your own and a built-in one would share that name. Nothing was installed.",
    };
    extend(String, own);
    await t.throwsAsync(load("register"), refusal);
    unregister();
    await load("register");
    t.throws(() => extend(String, own), refusal);
    t.notThrows(() => extend(String, { beEmpty }));
  },
);

isolated(
  "a should on Object.prototype that gives no assertion is hidden and left alone",
  async (t) => {
    Object.defineProperty(Object.prototype, "should", { get: () => "theirs", configurable: true });
    try {
      await load("register/string");
      t.is("".should(beEmpty()), "");
      t.is({}.should, "theirs");
    } finally {
      delete Object.prototype.should;
    }
  },
);

isolated("register/object gives every object four matchers, and no bare should", async (t) => {
  await load("register/object");
  t.deepEqual(extended(), [Object]);
  const names = ["BeInstanceOf", "Equal", "MatchFields", "Satisfy"];
  t.deepEqual(
    methodsOf(Object).sort(),
    names.flatMap((name) => [`should${name}`, `shouldNot${name}`]).sort(),
  );
  const user = { id: 1, name: "a" };
  const samples = {
    BeInstanceOf: [Object, Map],
    Equal: [{ id: 1, name: "a" }, { id: 1 }],
    MatchFields: [{ id: 1 }, { id: 2 }],
    Satisfy: [({ id }) => id === 1, ({ id }) => id === 2],
  };
  for (const [name, [right, wrong]] of Object.entries(samples)) {
    t.is(user[`should${name}`](right), user);
    t.is(user[`shouldNot${name}`](wrong), user);
    t.throws(() => user[`should${name}`](wrong), { instanceOf: AssertionError });
    t.throws(() => user[`shouldNot${name}`](right), { instanceOf: AssertionError });
  }
});

isolated(
  "register/object goes with register in either order, and that() still judges its value",
  async (t) => {
    for (const entries of [
      ["register/object", "register"],
      ["register", "register/object"],
    ]) {
      for (const entry of entries) await load(entry);
      t.deepEqual([1].shouldEqual([1]).shouldContain(1), [1]);
      t.throws(() => that({ id: 1 }).shouldNotEqual({ id: 1 }), { instanceOf: AssertionError });
      t.throws(() => that(new Map()).shouldNotBeInstanceOf(Map), { instanceOf: AssertionError });
      unregister();
      t.deepEqual(snapshot(), pristine);
    }
  },
);

test("under frozen intrinsics register is refused, and that() works", async (t) => {
  const fixture = fileURLToPath(new URL("../fixtures/core/frozen-intrinsics.ts", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [
    "--import=tsx",
    "--frozen-intrinsics",
    fixture,
  ]);
  t.deepEqual(JSON.parse(stdout), {
    register:
      "TypeError: Cannot install should on String.prototype: it is frozen or sealed, as under --frozen-intrinsics, where that(value) still works. Nothing was installed.",
    isInstalled: false,
    passing: "passed",
    failing: "AssertionError: it should be empty\n  but was: [1]",
  });
});
