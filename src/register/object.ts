import { extendAll } from "../core/extend.js";
import { objectExtension } from "../extensions/object.js";

export type { ObjectMethods } from "../extensions/object.js";

extendAll([objectExtension]);
