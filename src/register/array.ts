import { extendAll } from "../core/extend.js";
import { arrayExtension } from "../extensions/array.js";

export type { ArrayMethods } from "../extensions/array.js";

extendAll([arrayExtension]);
