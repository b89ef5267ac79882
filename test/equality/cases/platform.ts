import { differ, pair, same, twice } from "./fixtures.js";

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
];
