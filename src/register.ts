/**
 * Importing this installs the methods of strings, numbers, bigints, booleans, Dates, arrays, Sets
 * and Maps.
 * @module clearshould/register
 */

import { extendAll } from "./install/extend.js";
import { arrayExtension } from "./extensions/array.js";
import { bigintExtension } from "./extensions/bigint.js";
import { booleanExtension } from "./extensions/boolean.js";
import { dateExtension } from "./extensions/date.js";
import { mapExtension } from "./extensions/map.js";
import { numberExtension } from "./extensions/number.js";
import { setExtension } from "./extensions/set.js";
import { stringExtension } from "./extensions/string.js";

// The type exports also keep the global declarations in the built types.
export type { ArrayMethods } from "./extensions/array.js";
export type { BigIntMethods } from "./extensions/bigint.js";
export type { BooleanMethods } from "./extensions/boolean.js";
export type { DateMethods } from "./extensions/date.js";
export type { MapMethods } from "./extensions/map.js";
export type { NumberMethods } from "./extensions/number.js";
export type { SetMethods } from "./extensions/set.js";
export type { StringMethods } from "./extensions/string.js";

extendAll([
  stringExtension,
  numberExtension,
  bigintExtension,
  booleanExtension,
  dateExtension,
  arrayExtension,
  setExtension,
  mapExtension,
]);
