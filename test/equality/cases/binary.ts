import {
  bytes,
  differ,
  pair,
  range,
  same,
  sharedBytes,
  TAG,
  told,
  twice,
  withProps,
} from "./fixtures.js";

const TYPES = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];
const filled = (Type, numbers) => Type.from(numbers, Type.name.startsWith("Big") ? BigInt : Number);
const oneAt = (Type, index) =>
  filled(
    Type,
    range(11, (at) => (at === index ? 1 : 0)),
  );
const detached = (buffer) => {
  structuredClone(buffer, { transfer: [buffer] });
  return buffer;
};
const nanWithBits = (bits) => new Float64Array(BigInt64Array.of(bits, 0n).buffer);

export default [
  differ(
    "binary/typed-values: one byte differs",
    pair((b) => Uint8Array.of(1, b), 2, 3),
  ),
  differ("binary/typed-vs-array: a typed array is not an array", () => [Uint8Array.of(1), [1]]),
  differ("binary/buffer-vs-uint8: Buffer is a subclass", () => [
    Buffer.from([1]),
    Uint8Array.of(1),
  ]),
  same("binary/subarray: only the viewed window counts", () => [
    Uint8Array.of(9, 1, 2).subarray(1),
    Uint8Array.of(1, 2),
  ]),
  same(
    "binary/float-nan: NaN elements",
    twice(() => Float64Array.of(NaN)),
  ),
  differ(
    "binary/float-zero-sign: elements keep their zero sign",
    pair((z) => Float64Array.of(z), 0, -0),
  ),
  differ(
    "binary/extra-prop: own props count on typed arrays",
    pair((rate) => withProps(Uint8Array.of(1), { rate }), 8, 16),
  ),
  differ(
    "binary/arraybuffer-bytes: same length, different bytes",
    pair((b) => bytes(1, b), 2, 3),
  ),
  differ(
    "binary/arraybuffer-length: all zero, different length",
    pair((n) => new ArrayBuffer(n), 2, 3),
  ),
  same(
    "binary/shared-same: SharedArrayBuffers with one content",
    twice(() => sharedBytes(1)),
  ),
  differ(
    "binary/dataview-bytes: DataView content counts",
    pair((b) => new DataView(bytes(b)), 1, 2),
  ),
  differ("binary/dataview-windows: two windows on one buffer", () => {
    const b = bytes(1, 2);
    return [new DataView(b, 0, 1), new DataView(b, 1, 1)];
  }),

  ...TYPES.flatMap((Type, at) => [
    same(
      `binary/${Type.name}: empty`,
      twice(() => new Type()),
    ),
    same(`binary/${Type.name}: a window at an odd place`, () => [
      filled(Type, range(12)).subarray(1),
      filled(
        Type,
        range(11, (n) => n + 1),
      ),
    ]),
    ...[0, 3, 4, 10].map((index) =>
      differ(`binary/${Type.name}: element ${index} counts`, () => [
        oneAt(Type, index),
        new Type(11),
      ]),
    ),
    differ(`binary/${Type.name}: the length counts`, () => [new Type(2), new Type(3)]),
    differ(`binary/${Type.name}: is not the next type`, () => [
      new Type(8),
      new TYPES[(at + 1) % TYPES.length](8),
    ]),
  ]),
  differ("binary/high-byte: the last byte of an element counts", () => [
    Uint32Array.of(0, 2 ** 31),
    Uint32Array.of(0, 0),
  ]),
  differ("binary/two-windows: on one buffer", () => {
    const all = Uint8Array.of(1, 1, 1, 1, 2);
    return [all.subarray(0, 4), all.subarray(1)];
  }),
  same("binary/nan-bits: NaN elements with other bits", pair(nanWithBits, -1n, -2n)),
  differ("binary/after-nan: elements after such a NaN count", () => [
    nanWithBits(-1n),
    nanWithBits(-2n).fill(1, 1),
  ]),
  differ(
    "binary/float32-zero-sign: zeros keep their sign",
    pair((zero) => Float32Array.of(zero), 0, -0),
  ),
  ...told("binary/buffer: a slice of the shared pool", (text) => Buffer.from(text), "abc", "abd"),
  ...told("binary/shared-bytes: by content", sharedBytes, 1, 2),
  ...told("binary/arraybuffer: by content", bytes, 1, 2),
  same("binary/dataview-offset: only the window counts", () => [
    new DataView(bytes(9, 1, 9), 1, 1),
    new DataView(bytes(1)),
  ]),
  differ("binary/shared-vs-plain: two kinds of buffer", () => [sharedBytes(1), bytes(1)]),
  differ("binary/view-vs-buffer: a view is not its buffer", () => [
    new DataView(bytes(1)),
    bytes(1),
  ]),
  same(
    "binary/detached: a detached buffer is empty",
    twice(() => detached(bytes(1))),
  ),
  same(
    "binary/detached-view: and so is a view of it",
    twice(() => {
      const view = Uint8Array.of(1);
      detached(view.buffer);
      return view;
    }),
  ),
  differ("binary/detached-vs-full: and has lost its bytes", () => [detached(bytes(1)), bytes(1)]),
  ...told(
    "binary/buffer-prop: own fields count on buffers",
    (n) => withProps(bytes(1), { n }),
    1,
    2,
  ),
  ...told("binary/view-prop: and on views", (n) => withProps(new DataView(bytes(1)), { n }), 1, 2),
  differ(
    "binary/keys-at-the-limit: string keys count on 65,536 elements",
    pair((n) => withProps(new Uint8Array(65_536), { n }), 1, 2),
  ),
  same(
    "binary/keys-past-the-limit: but not on more",
    pair((n) => withProps(new Uint8Array(65_537), { n }), 1, 2),
  ),
  differ(
    "binary/symbols-past-the-limit: symbol keys always count",
    pair((n) => withProps(new Uint8Array(65_537), { [TAG]: n }), 1, 2),
  ),
  differ("binary/borrowed-prototype: inheriting makes no typed array", () => [
    Object.create(Uint8Array.prototype),
    new Uint8Array(),
  ]),
];
