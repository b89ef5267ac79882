/**
 * Importing this installs the {@link NumberMethods} on numbers.
 * @module clearshould/register/number
 */

import { extendAll } from "../install/extend.js";
import { numberExtension } from "../extensions/number.js";

export type { NumberMethods } from "../extensions/number.js";

extendAll([numberExtension]);
