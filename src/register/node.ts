import { extendAll } from "../core/extend.js";
import { nodeExtensions } from "../extensions/node.js";

export type { PathMethods } from "../extensions/node.js";

extendAll(nodeExtensions);
