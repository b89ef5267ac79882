/**
 * Importing this installs the {@link SetMethods} on Sets.
 * @module clearshould/register/set
 */

import { extendAll } from "../install/extend.js";
import { setExtension } from "../extensions/set.js";

export type { SetMethods } from "../extensions/set.js";

extendAll([setExtension]);
