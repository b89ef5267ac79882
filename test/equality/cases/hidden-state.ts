import { differ, pair, revoked, same, twice } from "./fixtures.js";

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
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
];
