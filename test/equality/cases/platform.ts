import { createSecretKey } from "node:crypto";
import { Readable } from "node:stream";
import { differ, pair, same, shared, TAG, told, twice, withProps } from "./fixtures.js";

const key = await crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-256" }, true, ["sign"]);
const UNREADABLE = {
  Blob: () => new Blob(["a"]),
  File: () => new File(["a"], "a.txt", { lastModified: 0 }),
  Request: () => new Request("https://example.com/"),
  Response: () => new Response(),
  ReadableStream: () => new ReadableStream(),
  WritableStream: () => new WritableStream(),
  TransformStream: () => new TransformStream(),
  CryptoKey: () => structuredClone(key),
  Readable: () => new Readable(),
};
const form = (value) => {
  const data = new FormData();
  data.append("a", value);
  return data;
};
/** A class of the user's own that happens to have a platform class's name. */
const namesake = (name) =>
  ({
    [name]: class {
      constructor(n) {
        this.n = n;
      }
    },
  })[name];
class Pipeline {
  constructor(n) {
    this.n = n;
  }
  pipe() {}
}

export default [
  same(
    "web/url: one address",
    twice(() => new URL("https://example.com/a?x=1")),
  ),
  differ(
    "web/url-hash: different fragment, at depth",
    pair((h) => ({ u: new URL(`https://example.com/#${h}`) }), "a", "b"),
  ),
  differ("web/url-mutated-query: a change made through searchParams", () => {
    const u = new URL("https://example.com/");
    u.searchParams.set("q", "1");
    return [u, new URL("https://example.com/")];
  }),
  differ("web/url-vs-string: a URL is not its text", () => [
    new URL("https://example.com/"),
    "https://example.com/",
  ]),
  differ(
    "web/params-values: different value",
    pair((q) => new URLSearchParams(q), "a=1", "a=2"),
  ),
  same(
    "web/params-repeated: a repeated name",
    twice(() => new URLSearchParams("a=1&a=2")),
  ),
  same("web/params-attached: belonging to a URL is not content", () => [
    new URL("https://example.com/?a=1").searchParams,
    new URLSearchParams("a=1"),
  ]),
  differ(
    "web/headers-values: different value",
    pair((accept) => new Headers({ accept }), "text/plain", "text/html"),
  ),
  same("web/headers-case-order: name case and order are not content", () => [
    new Headers({ "X-A": "1", "X-B": "2" }),
    new Headers({ "x-b": "2", "x-a": "1" }),
  ]),
  same(
    "web/headers-cookies: several set-cookie values",
    twice(
      () =>
        new Headers([
          ["set-cookie", "a=1"],
          ["set-cookie", "b=2"],
        ]),
    ),
  ),
  differ(
    "web/params-order: the order of pairs is content",
    pair((q) => new URLSearchParams(q), "a=1&b=2", "b=2&a=1"),
  ),

  ...Object.entries(UNREADABLE).flatMap(([name, make]) => [
    differ(`web/${name}: two are never equal`, twice(make)),
    same(`web/${name}: one equals itself`, shared(make)),
  ]),
  ...["URL", "Headers", "Request", "File", "Stream", "Map", "Promise"]
    .map(namesake)
    .flatMap((Class) =>
      told(`web/namesake of ${Class.name}: by its fields`, (n) => new Class(n), 1, 2),
    ),
  same("web/url-read: reading searchParams changes nothing", () => {
    const url = new URL("https://example.com/?a=1");
    url.searchParams.get("a");
    return [url, new URL("HTTPS://example.com:443/?a=1")];
  }),
  differ(
    "web/url-password: credentials count",
    pair((secret) => new URL(`https://u:${secret}@example.com/`), "a", "b"),
  ),
  ...told(
    "web/url-prop: own fields count",
    (n) => withProps(new URL("https://example.com/"), { n }),
    1,
    2,
  ),
  ...told(
    "web/headers-symbol: own symbol keys count",
    (n) => withProps(new Headers(), { [TAG]: n }),
    1,
    2,
  ),
  same("web/headers-read: iterating changes nothing", () => {
    const read = new Headers({ a: "1" });
    Array.from(read);
    return [read, new Headers({ a: "1" })];
  }),
  differ("web/params-separator: a comma does not split a pair", () => [
    new URLSearchParams([["a,b", "c"]]),
    new URLSearchParams([["a", "b,c"]]),
  ]),
  differ("web/params-vs-headers: the same pairs in two classes", () => [
    new URLSearchParams("a=1"),
    new Headers({ a: "1" }),
  ]),
  differ("web/form-data: other values", pair(form, "1", "2")),
  differ(
    "web/abort-signal: other reasons",
    pair((reason) => AbortSignal.abort(reason), 1, 2),
  ),
  differ(
    "web/secret-keys: other bytes",
    pair((text) => createSecretKey(Buffer.from(text)), "a", "b"),
  ),
  ...told("web/pipe: a pipe method makes no stream", (n) => new Pipeline(n), 1, 2),
];
