import { extendAll } from "../core/extend.js";
import { stringExtension } from "../extensions/string.js";

export type { StringMethods } from "../extensions/string.js";

extendAll([stringExtension]);
