import { areEqual } from "./outcome.js";

/** A maker of instances, from source text that no compiler has touched. */
export function maker(source) {
  const prelude = `const store = new WeakMap(), other = new WeakMap(), lib = { get: (o, s) => s.get(o) };
    const put = (o, s, v) => s.set(o, v), read = (o) => store.get(o), keep = (o) => o, get = lib.get; let ticks = 0;
    const ids = new WeakMap(), idOf = (o) => ids.get(o) ?? ids.set(o, ++ticks).get(o);`;
  const Class = new Function(`${prelude} return ${source}`)();
  return (...args) => new Class(...args);
}

/** Checks a verdict in both orders, and through the hash. */
export function check(t, title, make, wanted, options?) {
  const [first, second] = make();
  t.is(areEqual(first, second, options), wanted, title);
  t.is(areEqual(...make().reverse(), options), wanted, `${title}, reversed`);
  const inSet = (value, ...rest) => new Set([[value], ...rest]);
  const [left, right] = make();
  t.is(
    areEqual(inSet(left, [{}], [[]]), inSet(right, [[]], [{}]), options),
    wanted,
    `${title}, in a Set`,
  );
}

/** Checks that instances made from the same number are equal, and from other numbers are not. */
export function checkTold(t, source, options?) {
  const make = maker(source);
  check(t, `twins of ${source}`, () => [make(1), make(1)], true, options);
  check(t, `others of ${source}`, () => [make(1), make(2)], false, options);
}
