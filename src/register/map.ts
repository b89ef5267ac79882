/**
 * Importing this installs the {@link MapMethods} on Maps.
 * @module clearshould/register/map
 */

import { extendAll } from "../install/extend.js";
import { mapExtension } from "../extensions/map.js";

export type { MapMethods } from "../extensions/map.js";

extendAll([mapExtension]);
