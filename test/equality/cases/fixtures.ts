import vm from "node:vm";

// A case makes two fresh values. The verdicts are model-labelled, and hold in both argument orders.
export const same = (title, make) => ({ title, make, equal: true });
export const differ = (title, make) => ({ title, make, equal: false });

/** Two cases: values made from one input are equal, and values made from two are not. */
export const told = (title, make, x, y) => [
  same(`${title} (the same)`, pair(make, x, x)),
  differ(`${title} (another)`, pair(make, x, y)),
];

export const twice = (f) => () => [f(), f()];
export const pair = (f, x, y) => () => [f(x), f(y)];
export const shared = (f) => () => {
  const v = f();
  return [{ v }, { v }];
};

export const withProps = Object.assign;
export const hidden = (o, key, value) =>
  Object.defineProperty(o, key, { value, enumerable: false });
export const bare = (props) => Object.assign(Object.create(null), props);
export const foreign = (code) => vm.runInNewContext(`(${code})`);
export const bytes = (...b) => Uint8Array.from(b).buffer;
export const sharedBytes = (...b) => {
  const s = new SharedArrayBuffer(b.length);
  new Uint8Array(s).set(b);
  return s;
};
export const range = (n, f = (i) => i) => Array.from({ length: n }, (_, i) => f(i));
export const loop = (n) => {
  const o = { n };
  o.self = o;
  return o;
};
export const chain = (depth, leaf) => {
  let o = { leaf };
  for (let i = 0; i < depth; i++) o = { next: o };
  return o;
};
export const diamond = (depth) => {
  let o = { leaf: 1 };
  for (let i = 0; i < depth; i++) o = { l: o, r: o };
  return o;
};
export const revoked = () => {
  const r = Proxy.revocable({}, {});
  r.revoke();
  return r.proxy;
};

export class Cat {
  constructor(name) {
    this.name = name;
  }
}
export class Dog {
  constructor(name) {
    this.name = name;
  }
}
export class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
export const TAG = Symbol("tag");
