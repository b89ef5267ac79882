/**
 * Importing this installs the {@link StringMethods} on strings.
 * @module clearshould/register/string
 */

import { extendAll } from "../install/extend.js";
import { stringExtension } from "../extensions/string.js";

export type { StringMethods } from "../extensions/string.js";

extendAll([stringExtension]);
