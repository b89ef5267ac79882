/**
 * Importing this installs the {@link BigIntMethods} on bigints.
 * @module clearshould/register/bigint
 */

import { extendAll } from "../install/extend.js";
import { bigintExtension } from "../extensions/bigint.js";

export type { BigIntMethods } from "../extensions/bigint.js";

extendAll([bigintExtension]);
