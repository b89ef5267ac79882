/**
 * Importing this installs the {@link BooleanMethods} on booleans.
 * @module clearshould/register/boolean
 */

import { extendAll } from "../install/extend.js";
import { booleanExtension } from "../extensions/boolean.js";

export type { BooleanMethods } from "../extensions/boolean.js";

extendAll([booleanExtension]);
