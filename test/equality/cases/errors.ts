import { differ, hidden, pair, same, TAG, told, twice, withProps } from "./fixtures.js";

class HttpError extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

const TYPES = [
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
  WebAssembly.CompileError,
  WebAssembly.LinkError,
  WebAssembly.RuntimeError,
];
class CodedError extends Error {
  #code;
  constructor(code) {
    super("x");
    this.#code = code;
  }
  get code() {
    return this.#code;
  }
}
const statuses = new WeakMap();
class CompiledError extends Error {
  constructor(status) {
    super("x");
    statuses.set(this, status);
  }
  get status() {
    return statuses.get(this);
  }
}
const oldStyle = (message) => hidden(Object.create(Error.prototype), "message", message);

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

  ...TYPES.flatMap((Type, at) => [
    ...told(`error/${Type.name}: by its message`, (message) => new Type(message), "x", "y"),
    differ(`error/${Type.name}: is not the next type under its name`, () => [
      new Type("x"),
      hidden(new TYPES[(at + 1) % TYPES.length]("x"), "name", Type.name),
    ]),
  ]),
  differ("error/cause-undefined: an undefined cause is not a missing one", () => [
    new Error("x", { cause: undefined }),
    new Error("x"),
  ]),
  same(
    "error/visible-stack: the stack is ignored even as a visible key",
    pair(
      (value) => Object.defineProperty(new Error("x"), "stack", { value, enumerable: true }),
      "a",
      "b",
    ),
  ),
  same("error/assigned-name: an assigned name equals the inherited one", () => [
    withProps(new Error("x"), { name: "Error" }),
    new Error("x"),
  ]),
  differ("error/aggregate-order: the errors list is ordered", () => [
    new AggregateError([1, 2]),
    new AggregateError([2, 1]),
  ]),
  ...["error", "suppressed"].flatMap((key) =>
    told(
      `error/${key}: the fields of a SuppressedError`,
      (v) => hidden(new Error("x"), key, v),
      1,
      2,
    ),
  ),
  ...told(
    "error/own-cause: an error that caused itself",
    (message) => {
      const error = new Error(message);
      return hidden(error, "cause", error);
    },
    "x",
    "y",
  ),
  ...told(
    "error/symbol-field: symbol keys count",
    (v) => withProps(new Error("x"), { [TAG]: v }),
    1,
    2,
  ),
  ...told("error/private-field: through its getter", (code) => new CodedError(code), 1, 2),
  ...told("error/compiled-field: through its getter", (status) => new CompiledError(status), 1, 2),
  ...told("error/old-style: inherits from Error without calling it", oldStyle, "x", "y"),
  differ(
    "error/dom-exception-name: the name counts",
    pair((name) => new DOMException("x", name), "AbortError", "TimeoutError"),
  ),
  differ("error/vs-record: an error is not its fields", () => [
    new Error("x"),
    { name: "Error", message: "x" },
  ]),
];
