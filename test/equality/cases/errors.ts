import { differ, hidden, pair, same, twice, withProps } from "./fixtures.js";

class HttpError extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

export default [
  same("error/stack-ignored: same error made in two places", () => [
    new Error("x"),
    (function elsewhere() {
      return new Error("x");
    })(),
  ]),
  differ("error/type: different built-in type", () => [new TypeError("x"), new RangeError("x")]),
  differ("error/name: a non-enumerable own name counts", () => [
    hidden(new Error("x"), "name", "Timeout"),
    new Error("x"),
  ]),
  differ(
    "error/own-prop: own fields count",
    pair((s) => new HttpError("x", s), 404, 500),
  ),
  differ(
    "error/code: code counts",
    pair((code) => withProps(new Error("x"), { code }), "E_A", "E_B"),
  ),
  differ(
    "error/cause-object: a cause need not be an Error",
    pair((id) => new Error("x", { cause: { id } }), 1, 2),
  ),
  differ(
    "error/cause-chain: causes differ two levels down",
    pair((m) => new Error("x", { cause: new Error("y", { cause: new Error(m) }) }), "p", "q"),
  ),
  same(
    "error/cause-same: deeply equal causes",
    twice(() => new Error("x", { cause: new TypeError("y") })),
  ),
  differ(
    "error/aggregate: the errors list counts",
    pair((m) => new AggregateError([new Error(m)], "x"), "p", "q"),
  ),
  same(
    "error/aggregate-same: equal errors lists",
    twice(() => new AggregateError([new Error("p")], "x")),
  ),
  differ("error/vs-empty: an error is not an empty object", () => [new Error("x"), {}]),
  differ(
    "error/dom-exception-message: DOMException keeps its message behind a getter",
    pair((m) => new DOMException(m, "AbortError"), "x", "y"),
  ),
  same(
    "error/dom-exception-same: equal DOMExceptions",
    twice(() => new DOMException("x", "AbortError")),
  ),
  same("error/cause-assigned: an assigned cause equals one given to the constructor", () => [
    withProps(new Error("x"), { cause: 1 }),
    new Error("x", { cause: 1 }),
  ]),
];
