import { extendAll } from "../core/extend.js";
import { setExtension } from "../extensions/set.js";

export type { SetMethods } from "../extensions/set.js";

extendAll([setExtension]);
