/**
 * Importing this installs the {@link ObjectMethods} on every object. It is never part of
 * `clearshould/register`.
 * @module clearshould/register/object
 */

import { extendAll } from "../install/extend.js";
import { objectExtension } from "../extensions/object.js";

export type { ObjectMethods } from "../extensions/object.js";

extendAll([objectExtension]);
