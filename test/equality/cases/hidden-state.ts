import { Cat, differ, Money, pair, range, revoked, same, told, twice } from "./fixtures.js";

class Price extends Money {
  currency = "EUR";
}
class Vault {
  #secret;
  constructor(secret) {
    this.#secret = secret;
  }
  reveal() {
    return this.#secret;
  }
}
class Account extends Vault {
  owner = "Ann";
}
class Basket {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  get items() {
    return [...this.#items];
  }
}
class Vector {
  #x;
  constructor(x) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
  get negated() {
    return new Vector(-this.#x);
  }
  get doubled() {
    return new Vector(2 * this.#x);
  }
}
class Wrapper {
  #make;
  constructor(make) {
    this.#make = make;
  }
  get inner() {
    return this.#make();
  }
}
class Node {
  #next;
  constructor(next) {
    this.#next = next;
  }
  get next() {
    return this.#next;
  }
}
const nodes = (length, end) => range(length).reduce((next) => new Node(next), end);
class Bag extends Array {
  #label;
  label(text) {
    this.#label = text;
    return this;
  }
  get text() {
    return this.#label;
  }
}
class Zoned extends Date {
  #zone;
  constructor(zone) {
    super(0);
    this.#zone = zone;
  }
  get zone() {
    return this.#zone;
  }
}
const state = new WeakMap();
class Compiled {
  constructor(n) {
    state.set(this, n);
  }
  get n() {
    return state.get(this);
  }
}
class CompiledWithKey extends Compiled {
  key = 1;
}
let serial = 0;
/** Has no hidden state, so its getter is never read. */
class Swatch {
  colour = "#fff";
  #describe() {
    return this.colour;
  }
  toString() {
    return this.#describe();
  }
  get serial() {
    return serial++;
  }
}
const withSerial = (Base) =>
  class extends Base {
    get serial() {
      return serial++;
    }
  };
const [NumberedError, NumberedList] = [withSerial(Error), withSerial(Array)];
// From text, since the compiler would drop the space.
const Spaced = new Function(
  "next",
  "return class { key = 1; #run () {} get serial() { return next(); } }",
)(() => serial++);
class Handler {
  constructor(action) {
    state.set(this, action);
  }
  get action() {
    return state.get(this) ?? String;
  }
}

export default [
  differ(
    "format/bigint: JSON cannot hold a bigint",
    pair((n) => ({ n }), 1n, 2n),
  ),
  differ(
    "format/symbol-values: a symbol cannot be concatenated",
    pair((d) => ({ s: Symbol(d) }), "p", "q"),
  ),
  differ(
    "format/circular-error: an error that refers to itself",
    pair(
      (m) => {
        const e = new Error(m);
        e.self = e;
        return e;
      },
      "x",
      "y",
    ),
  ),
  differ(
    "format/shared-getter-throws: one shared value with a throwing getter, beside the real difference",
    () => {
      const v = {
        get bad() {
          throw new Error("closed");
        },
      };
      return [
        { n: 1, v },
        { n: 2, v },
      ];
    },
  ),
  differ(
    "format/shared-revoked-proxy: one shared revoked proxy, beside the real difference",
    () => {
      const v = revoked();
      return [
        { n: 1, v },
        { n: 2, v },
      ];
    },
  ),
  differ("format/toJSON-throws: toJSON throws", () => {
    const toJSON = () => {
      throw new Error("no");
    };
    return [
      { n: 1, toJSON },
      { n: 2, toJSON },
    ];
  }),
  differ(
    "format/constructor-null: a data key named constructor holds null",
    pair((n) => ({ n, constructor: null }), 1, 2),
  ),
  differ(
    "hidden/private-fields: a public getter reveals the #field",
    pair((c) => new Money(c), 1, 2),
  ),
  same(
    "hidden/private-fields-same: equal #fields",
    twice(() => new Money(1)),
  ),
  differ(
    "hidden/blob: the bytes cannot be read at once, so only identity is equal",
    pair((t) => new Blob([t]), "a", "b"),
  ),

  ...told(
    "hidden/beside-keys: an inherited #field counts beside visible keys",
    (cents) => new Price(cents),
    1,
    2,
  ),
  differ(
    "hidden/no-getter: only identity is equal",
    twice(() => new Vault(1)),
  ),
  same(
    "hidden/empty-class: an instance with no state at all",
    twice(() => Object.create(Cat.prototype)),
  ),
  ...told("hidden/defensive-copy: a getter that copies a list", (n) => new Basket({ n }), 1, 2),
  ...told(
    "hidden/fresh-instances: getters that make instances without end",
    (x) => new Vector(x),
    1,
    2,
  ),
  ...told(
    "hidden/fresh-only: the difference lies in a fresh instance",
    (n) => new Wrapper(() => new Wrapper(() => new Money(n))),
    1,
    2,
  ),
  ...told(
    "hidden/fresh-record: and in a fresh record of them",
    (n) => new Wrapper(() => ({ list: [new Money(n)] })),
    1,
    2,
  ),
  ...told(
    "hidden/fresh-without-end: through a fresh Map",
    function endless(n) {
      return new Wrapper(() => new Map([[n, endless(n)]]));
    },
    1,
    2,
  ),
  ...told(
    "hidden/long-list: stable getters are followed to the end",
    (end) => nodes(200, end),
    1,
    2,
  ),
  ...told(
    "hidden/copied-levels: and so are defensive copies",
    (end) => range(200).reduce((inner) => new Basket(inner), end),
    1,
    2,
  ),
  ...told("hidden/array-subclass: a #field on an array", (text) => Bag.of(1).label(text), "a", "b"),
  ...told("hidden/date-subclass: a #field on a date", (zone) => new Zoned(zone), "a", "b"),
  ...told("hidden/compiled: no visible key, state in a WeakMap", (n) => new Compiled(n), 1, 2),
  ...told("hidden/locale: an Intl.Locale", (tag) => new Intl.Locale(tag), "en-GB", "en-US"),
  differ("hidden/locale-extension: its options count", () => [
    new Intl.Locale("en", { hourCycle: "h23" }),
    new Intl.Locale("en"),
  ]),
  differ(
    "hidden/formats: formatters for two languages",
    pair((tag) => new Intl.NumberFormat(tag), "en", "de"),
  ),
  differ(
    "hidden/plural-rules: no key and no getter",
    pair((tag) => new Intl.PluralRules(tag), "en", "pl"),
  ),
  same(
    "hidden/no-fields: a # in a string or on a method is no field",
    twice(() => new Swatch()),
  ),
  same(
    "hidden/limit-no-getter: beside a visible key, a #field without a getter is not seen",
    pair((secret) => new Account(secret), 1, 2),
  ),
  differ(
    "hidden/compiled-beside-keys: a getter over a WeakMap counts beside visible keys",
    pair((n) => new CompiledWithKey(n), 1, 2),
  ),
  ...Object.entries({
    Map: (n) => new Map([[n, n]]),
    Set: (n) => new Set([n]),
    Date: (n) => new Date(n),
    RegExp: (n) => new RegExp(n),
    WeakMap: (n) => new WeakMap([[Money, n]]),
    WeakSet: () => new WeakSet(),
    Promise: (n) => Promise.resolve(n),
    ArrayBuffer: (n) => new ArrayBuffer(n),
    DataView: (n) => new DataView(new ArrayBuffer(n)),
  }).map(([name, make]) =>
    differ(
      `hidden/bare ${name}: losing its prototype does not empty it`,
      pair((n) => Object.setPrototypeOf(make(n), null), 1, 2),
    ),
  ),
  same(
    "hidden/error-with-key: beside a visible key, a getter is not read",
    twice(() => Object.assign(new NumberedError("x"), { status: 404 })),
  ),
  same(
    "hidden/list-with-getter: nor beside elements",
    twice(() => NumberedList.of(1)),
  ),
  same(
    "hidden/spaced-method: a space does not make a #method a field",
    twice(() => new Spaced()),
  ),
  ...told(
    "hidden/function: a getter may reveal a function",
    (f) => new Handler(f),
    isNaN,
    isFinite,
  ),
  ...told(
    "hidden/copied-maps: copies of a Map are followed to the end",
    (end) => range(20).reduce((inner) => new Wrapper(() => new Map([["a", inner]])), end),
    1,
    2,
  ),
  ...told(
    "hidden/fresh-records-without-end: through a fresh record",
    function endless(n) {
      return new Wrapper(() => ({ n, inner: endless(n) }));
    },
    1,
    2,
  ),
  ...told(
    "hidden/copies-with-primitives: only new objects in a copy make it fresh",
    (leaf) => range(20).reduce((inner) => new Wrapper(() => [inner, "tag", NaN]), leaf),
    1,
    2,
  ),
  ...told(
    "hidden/fresh-beside-stable: one new object makes a copy fresh",
    function endless(n) {
      return new Wrapper(() => [Cat.prototype, n, endless(n)]);
    },
    1,
    2,
  ),
  ...told(
    "hidden/copied-bytes: a copy of binary data is compared past the bound on fresh objects",
    (leaf) =>
      range(12).reduce(
        (make) => () => new Wrapper(make),
        () => new Wrapper(() => Uint8Array.of(leaf)),
      )(),
    1,
    2,
  ),
];
