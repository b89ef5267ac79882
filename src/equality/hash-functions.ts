import type { TypedArray } from "./binary.js";

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

export function hashNumber(value: number): number {
  if (Number.isNaN(value)) return 0x7ff80000;
  float[0] = value;
  return mix(floatWords[0] ?? 0, floatWords[1] ?? 0);
}

export function hashBytes(elements: TypedArray): number {
  const { buffer, byteOffset, byteLength } = elements;
  if (byteLength === 0) return 0;
  const view = new DataView(buffer, byteOffset, byteLength);
  let [hash, at] = [0, 0];
  for (; at + 4 <= byteLength; at += 4) hash = mix(hash, view.getInt32(at, true));
  for (; at < byteLength; at++) hash = mix(hash, view.getUint8(at));
  return hash;
}

export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

export function mix(first: number, second: number): number {
  let hash = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) + second + 0x6d2b79f5;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
