/**
 * Importing this installs the {@link DateMethods} on Dates.
 * @module clearshould/register/date
 */

import { extendAll } from "../install/extend.js";
import { dateExtension } from "../extensions/date.js";

export type { DateMethods } from "../extensions/date.js";

extendAll([dateExtension]);
