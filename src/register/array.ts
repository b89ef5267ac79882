/**
 * Importing this installs the {@link ArrayMethods} on arrays.
 * @module clearshould/register/array
 */

import { extendAll } from "../install/extend.js";
import { arrayExtension } from "../extensions/array.js";

export type { ArrayMethods } from "../extensions/array.js";

extendAll([arrayExtension]);
