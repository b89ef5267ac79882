import test from "ava";
import { equal } from "../../src/index.js";
import { checkVerdicts } from "../support/verdicts.js";
import { hidden, withProps } from "./cases/fixtures.js";

test("a hole and an extra key do not add up to an element", (t) => {
  checkVerdicts(t, equal([undefined]), { fails: [withProps([,], { extra: 1 })] });
  checkVerdicts(t, equal(withProps([,], { extra: 1 })), { fails: [[undefined]] });
});

test("a key that only resembles an index is no member of a sparse array", (t) => {
  for (const key of ["-1", "01", "1.5", "1e3", " 1"]) {
    const sparse = (value) => withProps([, "a"], { [key]: value });
    checkVerdicts(t, equal(sparse(1), { ignoreOrder: true }), {
      passes: [sparse(1)],
      fails: [sparse(2)],
    });
  }
});

test("a tagged literal compares by its keys", (t) => {
  const tagged = (n) => hidden({ n }, Symbol.toStringTag, "Point");
  checkVerdicts(t, equal(tagged(1)), { passes: [tagged(1)], fails: [tagged(2)] });
});

test("extra keys on binary data count up to exactly 65,536 elements", (t) => {
  const passes = (length) =>
    equal(new Uint8Array(length)).test(withProps(new Uint8Array(length), { rate: 8 })).passed;
  t.false(passes(65_536));
  t.true(passes(65_537));
});

test("a Map behind a proxy compares by what the proxy iterates", (t) => {
  const proxied = (value) =>
    new Proxy(new Map([["a", value]]), {
      get: (target, key) => (key === Symbol.iterator ? () => target.entries() : undefined),
    });
  t.true(equal(new Map([["a", 1]])).test(proxied(1)).passed);
  const { passed, judged } = equal(new Map([["a", 1]])).test(proxied(2));
  t.deepEqual({ passed, judged }, { passed: false, judged: true });
});

test("what Headers belong to is not their content", (t) => {
  const owned = Response.redirect("http://localhost/").headers;
  checkVerdicts(t, equal(new Headers({ location: "http://localhost/" })), { passes: [owned] });
});
