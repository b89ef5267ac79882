/**
 * Importing this installs the {@link PathMethods} on strings, and gives `that()` the methods for
 * paths and output.
 * @module clearshould/register/node
 */

import { extendAll } from "../install/extend.js";
import { nodeExtensions } from "../extensions/node.js";

export type { PathMethods } from "../extensions/node.js";

extendAll(nodeExtensions);
