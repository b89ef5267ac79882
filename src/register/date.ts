import { extendAll } from "../core/extend.js";
import { dateExtension } from "../extensions/date.js";

export type { DateMethods } from "../extensions/date.js";

extendAll([dateExtension]);
