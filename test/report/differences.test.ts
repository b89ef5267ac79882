import test from "ava";
import {
  containADigit,
  containIgnoringCase,
  haveAtLeastLength,
  MatchersBuilder,
  that,
} from "../../src/index.js";
import "../../src/register.js";
import {
  bare,
  bytes,
  Cat,
  chain,
  Dog,
  loop,
  range,
  revoked,
  TAG,
  withProps,
} from "../equality/cases/fixtures.js";
import { lines, messageOf } from "../support/failures.js";
import { detailsOf, refuse, shows, unequal, withThrowingGetter } from "./messages.js";

const at = (path, expected, actual) => [
  `at ${path}`,
  `  expected: ${expected}`,
  `  but was:  ${actual}`,
];
const firstLine = (message) => message.split("\n")[0];

test("a message names the subject and the expectation, then the value", (t) => {
  const user = { email: "alice" };
  t.is(
    messageOf(t, () => user.email.shouldContainADigit()),
    lines("user.email should contain a digit", '  but was: "alice"'),
  );
});

test("one wrong field among 10,000 records is shown alone", (t) => {
  const records = () => range(10_000, (id) => ({ id, address: { zip: 10115 } }));
  const users = records();
  users[7777].address.zip = 17777;
  t.is(
    messageOf(t, () => users.shouldEqual(records())),
    lines(
      "users should equal records(), but differs in 1 place",
      "  at [7777].address.zip",
      "    expected: 10115",
      "    but was:  17777",
    ),
  );
});

test("a no-break space is escaped and named", (t) => {
  const title = "Total\u00a0due";
  t.is(
    messageOf(t, () => title.shouldEqual("Total due")),
    lines(
      'title should equal "Total due"',
      '  but was: "Total\\u00a0due"',
      "  differs at index 5: U+00A0, not U+0020",
    ),
  );
});

test("members in any order are listed as missing and unexpected", (t) => {
  const roles = ["admin", "viewer"];
  t.is(
    messageOf(t, () => roles.shouldContainExactlyInAnyOrder(["editor", "admin"])),
    lines(
      "roles should contain exactly the expected elements, in any order",
      '  missing (1):    "editor"',
      '  unexpected (1): "viewer"',
    ),
  );
});

test("a composed matcher lists the parts to blame", (t) => {
  const password = "password";
  const beValid = MatchersBuilder.startBuilding(haveAtLeastLength(10))
    .push(containADigit())
    .pushInverted(containIgnoringCase("pass"))
    .combineAsAnd("be a valid password");
  t.is(
    messageOf(t, () => password.should(beValid)),
    lines(
      "password should be a valid password",
      '  but was: "password"',
      "  - should have a length of at least 10, but has 8",
      "  - should contain a digit",
      '  - should not contain "pass", ignoring case',
    ),
  );
});

test("the first few differences are shown, and the rest counted", (t) => {
  const message = unequal(
    t,
    range(2000),
    range(2000, (n) => n + 0.5),
  );
  t.is(firstLine(message), "it should equal the expected value, but differs in 2,000 places");
  t.deepEqual(detailsOf(message), [
    ...range(6).flatMap((n) => at(`[${n}]`, n + 0.5, n)),
    "… and 1,994 more differences",
  ]);
});

test("counting stops on huge data, and says so", (t) => {
  const rows = (last) => range(8, () => new Uint8Array(1_000_000).fill(last, -1));
  t.regex(firstLine(unequal(t, rows(1), rows(2))), /differs in at least \d places?$/);
});

const letters = (text) => [...text];
test(
  "an inserted element is one difference",
  shows,
  [letters("abXcde"), letters("abcde")],
  "at [2]",
  '  unexpected: "X"',
);
test(
  "a removed element is one difference",
  shows,
  [letters("bcde"), letters("abcde")],
  "at [0]",
  '  missing: "a"',
);
test(
  "an appended undefined is shown",
  shows,
  [[1, undefined], [1]],
  "at [1]",
  "  unexpected: undefined",
);
test(
  "a moved element is two",
  shows,
  [letters("bcdea"), letters("abcde")],
  "at [0]",
  '  missing: "a"',
  "at [4]",
  '  unexpected: "a"',
);
test(
  "swapped neighbours are two changes",
  shows,
  [
    [1, 3, 2, 4],
    [1, 2, 3, 4],
  ],
  ...at("[1]", 2, 3),
  ...at("[2]", 3, 2),
);
test(
  "a change after an insertion is found at its actual index",
  shows,
  [
    [0, { n: 1 }, { n: 2 }, { n: 9 }, { n: 4 }],
    [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }],
  ],
  "at [0]",
  "  unexpected: 0",
  ...at("[3].n", 3, 9),
);

test("lists too different to align are compared by position", (t) => {
  const message = unequal(t, range(5000), range(5000).reverse());
  t.regex(message, /differs in 5,000 places\n {2}at \[0\]\n {4}expected: 4999/);
});

test("aligning stops early where each comparison is costly", (t) => {
  let reads = 0;
  const padding = () => new Uint8Array(70_000);
  const rows = (offset) =>
    range(150, (n) => ({
      get counted() {
        reads++;
        return 0;
      },
      id: [n + offset],
      padding: padding(),
    }));
  t.regex(unequal(t, rows(0), rows(1000)), /at \[0\]\.id\[0\]/);
  t.true(reads < 150 * 40, `${reads} reads`);
});

test(
  "a missing and an unexpected key",
  shows,
  [
    { a: 1, c: 3 },
    { a: 1, b: 2 },
  ],
  "at .b",
  "  missing: 2",
  "at .c",
  "  unexpected: 3",
);
test(
  "undefined against missing",
  shows,
  [{}, { a: undefined }],
  "at .a",
  "  missing: undefined",
  "  note: a missing key is not the same as undefined",
);
test(
  "undefined against a hole",
  shows,
  [[undefined], [,]],
  "at [0]",
  "  unexpected: undefined",
  "  note: a hole is not the same as undefined",
);
test("holes at the end", shows, [new Array(2), new Array(3)], ...at(".length", 3, 2));
test("holes, in any order", shows, [[1, ,], [1], { ignoreOrder: true }], ...at(".length", 1, 2));
test(
  "a further member, in any order",
  shows,
  [[2, 1], [1], { ignoreOrder: true }],
  "unexpected (1): 2",
);
test(
  "a huge sparse array",
  shows,
  [withProps([], { 4e9: 1 }), withProps([], { 4e9: 2 })],
  ...at("[4000000000]", 2, 1),
);
test(
  "keys that are no names",
  shows,
  [{ "a b": { [TAG]: 1 } }, { "a b": { [TAG]: 2 } }],
  ...at('["a b"][Symbol(tag)]', 2, 1),
);
test(
  "a symbol key on one side",
  shows,
  [{ [TAG]: 1 }, {}],
  "at [Symbol(tag)]",
  "  unexpected: 1",
  "  note: a symbol key equals only itself",
);
test(
  "an unexpected key that cannot be read",
  shows,
  [withThrowingGetter({}, "a"), {}],
  "at .a",
  "  unexpected: [getter threw]",
);
test(
  "an element that cannot be read hides no other",
  shows,
  [withThrowingGetter([0, 1], 0), [0, 2]],
  ...at("[1]", 2, 1),
);
test(
  "a key in another script",
  shows,
  [{ "n\u0430me": 1 }, { name: 1 }],
  "a key differs",
  '  expected: "name"',
  '  but was:  "n\\u0430me"',
  "  differs at index 1: U+0430, not U+0061",
);

test("long keys that differ at the end", (t) => {
  const key = (end) => `${"/a".repeat(100)}/${end}`;
  t.regex(
    unequal(t, { [key(1)]: 0 }, { [key(2)]: 0 }),
    /a key differs[^]*index 201: "1", not "2"$/,
  );
  t.regex(
    unequal(t, new Map([[key(1), 0]]), new Map([[key(2), 0]])),
    /at <key "[^]*index 201: "1", not "2"$/,
  );
});

test(
  "a long path keeps its ends",
  shows,
  [chain(1000, 1), chain(1000, 2)],
  ...at(`${".next".repeat(16)} … 969 more steps … ${".next".repeat(15)}.leaf`, 2, 1),
);
test("a cycle is reported once", shows, [loop(1), loop(2)], ...at(".n", 2, 1));

const ann = (age) => ({ name: "Ann", age });
test(
  "a Set's missing and unexpected members",
  shows,
  [new Set([1, 2, 3]), new Set([3, 4])],
  "missing (1):    4",
  "unexpected (2): 1, 2",
);
test(
  "a Set's changed member",
  shows,
  [new Set([ann(1), 5]), new Set([ann(2)])],
  "unexpected (1): 5",
  ...at('<member { name: "Ann", age: 1 }>.age', 2, 1),
);
test(
  "the most similar member counts as the changed one",
  shows,
  [
    new Set([
      [1, 2, 0, 0],
      [1, 2, 3, 0],
    ]),
    new Set([[1, 2, 3, 4]]),
  ],
  "unexpected (1): [1, 2, 0, 0]",
  ...at("<member [1, 2, 3, 0]>[3]", 4, 0),
);
test(
  "members of two kinds are not one changed member",
  shows,
  [new Set([[1]]), new Set([{ 0: 1 }])],
  'missing (1):    { "0": 1 }',
  "unexpected (1): [1]",
);
test(
  "a Map's missing, unexpected and changed entries",
  shows,
  [
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
    new Map([
      ["a", 9],
      ["c", 2],
    ]),
  ],
  'missing (1):    ["c", 2]',
  'unexpected (1): ["b", 2]',
  ...at('.get("a")', 9, 1),
);
test(
  "a Map's changed key",
  shows,
  [new Map([[ann(1), 0]]), new Map([[ann(2), 0]])],
  ...at('<key { name: "Ann", age: 1 }>.age', 2, 1),
);

test("a member that cannot be read is listed", (t) => {
  t.regex(unequal(t, new Set([revoked(), 1]), new Set([{ a: 1 }])), /unexpected \(1\): 1/);
  t.regex(
    messageOf(t, () => that([revoked()]).shouldContainExactlyInAnyOrder([1, 2])),
    /unexpected \(1\): \[revoked proxy\]/,
  );
});

test("members that print alike are shown by their differences, however many", (t) => {
  const members = (end) => new Set(range(50, (n) => `${"x".repeat(200)}${n}${end}`));
  const message = unequal(t, members("a"), members("b"));
  t.regex(message, /differs in 50 places/);
  t.notRegex(message, /missing|unexpected/);
});

test("members in two normal forms are explained", (t) => {
  t.regex(
    unequal(t, new Set(["한".normalize("NFD")]), new Set(["한"])),
    /"\\ud55c"[^]*normal form$/,
  );
});

test(
  "bytes, around the first difference",
  shows,
  [Buffer.from(range(100)), Buffer.from(range(100).with(50, 255))],
  "differs at offset 50, in hexadecimal",
  "  expected: … 2e 2f 30 31 [ff] 33 34 35 36 37 38 39 … (100 bytes)",
  "  but was:  … 2e 2f 30 31 [32] 33 34 35 36 37 38 39 … (100 bytes)",
);
test(
  "a shorter buffer",
  shows,
  [bytes(1), bytes(1, 2)],
  "differs at offset 1, in hexadecimal",
  "  expected: 01 [02] (2 bytes)",
  "  but was:  01 (1 byte)",
);
test(
  "signed bytes",
  shows,
  [Int8Array.of(-1), Int8Array.of(1)],
  "differs at offset 0, in hexadecimal",
  "  expected: [01] (1 byte)",
  "  but was:  [ff] (1 byte)",
);
test(
  "wider elements, past those within the tolerance",
  shows,
  [Float64Array.of(1, 2), Float64Array.of(1.5, 3), { tolerance: 0.5 }],
  "differs at offset 1",
  "  expected: 1.5 [3] (2 elements)",
  "  but was:  1 [2] (2 elements)",
);
test(
  "an element that using refuses",
  shows,
  [Int16Array.of(1, 7), Int16Array.of(1, 7), { using: (a) => (a === 7 ? false : undefined) }],
  "differs at offset 1",
  "  expected: 1 [7] (2 elements)",
  "  but was:  1 [7] (2 elements)",
);
test(
  "a field of binary data",
  shows,
  [withProps(bytes(1), { n: 1 }), bytes(1)],
  "at .n",
  "  unexpected: 1",
);

const sides = (expected, actual, note) => [
  `expected: ${expected}`,
  `but was:  ${actual}`,
  ...(note ? [`note: ${note}`] : []),
];
const twins = (text, note) => sides(text, `${text} (another one)`, note);
const ONLY_ITSELF = "so it equals only itself; compare it with the option using";
class Vault {
  #secret;
  reveal() {
    return this.#secret;
  }
}

test(
  "the same fields in another class",
  shows,
  [new Cat("x"), new Dog("x")],
  ...sides(
    'Dog { name: "x" }',
    'Cat { name: "x" }',
    "the same fields, but another class: Cat, not Dog (see the option ignoreClass)",
  ),
);
test(
  "other fields in another class",
  shows,
  [new Cat("x"), new Dog("y")],
  ...sides('Dog { name: "y" }', 'Cat { name: "x" }'),
);
test(
  "a null prototype",
  shows,
  [bare({ a: 1 }), { a: 1 }],
  ...sides(
    "{ a: 1 }",
    "[null prototype] { a: 1 }",
    "the same fields, but one has a null prototype (see the option ignoreClass)",
  ),
);
test(
  "two classes of one name",
  shows,
  range(
    2,
    () =>
      new (class Thing {
        n = 1;
      })(),
  ),
  ...twins("Thing { n: 1 }", "these are two classes or prototypes, both called Thing"),
);
test(
  "a borrowed prototype",
  shows,
  [Object.create(Map.prototype), new Map()],
  ...twins("Map {}", "one is no real Map, and only has its prototype"),
);
test(
  "arguments against a record",
  shows,
  [new Function("return arguments")(), {}],
  ...sides("{}", "Arguments"),
);
test(
  "two symbols",
  shows,
  [Symbol("s"), Symbol("s")],
  ...twins("Symbol(s)", "a symbol equals only itself"),
);
test(
  "two boxed symbols",
  shows,
  [Object(Symbol()), Object(Symbol())],
  ...twins("new Symbol(Symbol())", "a symbol equals only itself"),
);
test(
  "two functions",
  shows,
  range(2, () => function run() {}),
  ...twins("[function run]", "a function equals only itself"),
);
test(
  "two promises",
  shows,
  range(2, async () => {}),
  ...twins("[Promise]", `its content cannot be read at once, ${ONLY_ITSELF}`),
);
test(
  "two instances that show nothing",
  shows,
  [new Vault(), new Vault()],
  ...twins(
    "Vault {}",
    "no steady view shows all that it hides, so it equals only itself; defineType says what counts",
  ),
);
test(
  "a revoked proxy against a function",
  shows,
  [revoked(), refuse],
  ...sides("[function refuse]", "[revoked proxy]"),
);
test(
  "a pair that using refuses",
  shows,
  [[1], [1], { using: (a) => (a === 1 ? false : undefined) }],
  ...at("[0]", 1, 1),
  "  note: the option using says that they differ",
);

for (const [name, make] of Object.entries({
  URLs: (digit) => new URL(`https://example.com/${"a".repeat(300)}${digit}`),
  RegExps: (digit) => new RegExp(`${"a".repeat(300)}${digit}${"a".repeat(300)}`),
  "boxed strings": (digit) => Object(`${"a".repeat(300)}${digit}`),
  Headers: (digit) => new Headers({ a: `${"a".repeat(300)}${digit}` }),
  bigints: (digit) => [BigInt(`${"9".repeat(300)}${digit}${"9".repeat(300)}`)],
})) {
  test(`long ${name} are cut around the difference`, (t) => {
    t.regex(unequal(t, make(1), make(2)), /as text\n[^]*: "1", not "2"$/);
  });
}

class Box {
  #make;
  constructor(make) {
    this.#make = make;
  }
  get inner() {
    return this.#make();
  }
}
class Vector {
  #x;
  constructor(x) {
    this.#x = x;
  }
  get negated() {
    return new Vector(-this.#x);
  }
  get x() {
    return this.#x;
  }
}

test(
  "what getters derive from a difference is left out",
  shows,
  [new Vector(1), new Vector(2)],
  ...at(".x", 2, 1),
);
test(
  "a difference that only a fresh instance shows",
  shows,
  [1, 2].map((x) => new Box(() => new Vector(x))),
  ...at(".inner.x", 2, 1),
);

test("getters that only ever make new instances are followed a few steps", (t) => {
  const nest = (depth, n) => new Box(() => (depth === 0 ? n : nest(depth - 1, n)));
  t.regex(unequal(t, nest(6, 1), nest(6, 2)), /at (\.inner){5}\n.*inner: 2.*\n.*inner: 1/);
});

test("a getter that changes its answer is named as the reason", (t) => {
  const subject = that({ n: 1 }, "it");
  let isCompared = false;
  const expected = {
    get n() {
      const n = isCompared ? 1 : 2;
      isCompared = true;
      return n;
    },
  };
  const message = messageOf(t, () => subject.shouldEqual(expected, { ignoreKeys: ["id"] }));
  t.regex(
    message,
    /note: they differed when compared, but a getter or proxy now answers otherwise$/,
  );
});

test("looking for the closest member lists the keys of a shared part only a few times", (t) => {
  let listings = 0;
  const ownKeys = (target) => {
    listings++;
    return Reflect.ownKeys(target);
  };
  const common = new Proxy({ n: 1 }, { ownKeys });
  const members = range(1000, (id) => ({ common, id }));
  t.regex(
    messageOf(t, () => members.shouldContain({ common, id: -1 })),
    /the closest is at index 0/,
  );
  t.true(listings < 50, `${listings} listings`);
});

test("a member that cannot be read is close to nothing", (t) => {
  const unreadable = () => withThrowingGetter({ id: 1 }, "bad");
  t.regex(unequal(t, new Set([unreadable()]), new Set([{ bad: 1, id: 2 }])), /missing \(1\)/);
  t.regex(
    messageOf(t, () => [1, 2].shouldContainExactlyInAnyOrder([revoked()])),
    /missing \(1\): +\[revoked proxy\]/,
  );
});

test("a value whose class cannot be read is still shown", (t) => {
  const value = new Proxy(refuse, { getOwnPropertyDescriptor: refuse });
  t.regex(
    unequal(t, [revoked()], [value]),
    /expected: \[unreadable object\]\n.*\[revoked proxy\]$/,
  );
  t.regex(unequal(t, revoked(), "[revoked proxy]"), /but was: \[revoked proxy\]$/);
});

test(
  "a change right after an insertion",
  shows,
  [
    [0, "new", ann(1), 9],
    [0, ann(2), 9],
  ],
  "at [1]",
  '  unexpected: "new"',
  ...at("[2].age", 2, 1),
);
test(
  "a change right after a removal",
  shows,
  [
    [0, ann(1), 9],
    [0, "old", ann(2), 9],
  ],
  "at [1]",
  '  missing: "old"',
  ...at("[1].age", 2, 1),
);
test(
  "a change right before an insertion",
  shows,
  [[ann(1), "new"], [ann(2)]],
  ...at("[0].age", 2, 1),
  "at [1]",
  '  unexpected: "new"',
);
test(
  "one element replaced by two unlike it",
  shows,
  [[1, 2], [3]],
  ...at("[0]", 3, 1),
  "at [1]",
  "  unexpected: 2",
);
