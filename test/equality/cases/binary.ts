import { bytes, differ, pair, same, sharedBytes, twice, withProps } from "./fixtures.js";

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
];
