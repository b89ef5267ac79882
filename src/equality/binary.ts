export type TypedArray = ArrayBufferView & ArrayLike<number | bigint>;

const TYPED_ARRAY_PROTOTYPE = Object.getPrototypeOf(Uint8Array.prototype) as object;

/** "Uint8Array" and the like, even for a subclass; `undefined` for all but typed arrays. */
export function elementTypeOf(value: unknown): string | undefined {
  return Reflect.get(TYPED_ARRAY_PROTOTYPE, Symbol.toStringTag, value) as string | undefined;
}

export function isTypedArray(value: unknown): value is TypedArray {
  return elementTypeOf(value) !== undefined;
}

/** A typed array as it is; the bytes of a buffer or a DataView. */
export function elementsOf(binary: object): TypedArray {
  if (isTypedArray(binary)) return binary;
  if (ArrayBuffer.isView(binary)) return bytesOf(binary);
  return (binary as ArrayBuffer).byteLength === 0
    ? new Uint8Array()
    : new Uint8Array(binary as ArrayBuffer);
}

/** How many elements at the start of two arrays of one type have the same bits. */
export function identicalPrefixLength(first: TypedArray, second: TypedArray): number {
  const byteLength = Math.min(first.byteLength, second.byteLength);
  if (byteLength === 0) return 0;
  const left = new DataView(first.buffer, first.byteOffset, byteLength);
  const right = new DataView(second.buffer, second.byteOffset, byteLength);
  let offset = 0;
  while (offset + 4 <= byteLength && left.getInt32(offset, true) === right.getInt32(offset, true)) {
    offset += 4;
  }
  while (offset < byteLength && left.getUint8(offset) === right.getUint8(offset)) offset++;
  return Math.floor(offset / (first.byteLength / first.length));
}

function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
