import { extendAll } from "../core/extend.js";
import { mapExtension } from "../extensions/map.js";

export type { MapMethods } from "../extensions/map.js";

extendAll([mapExtension]);
