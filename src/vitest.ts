/**
 * For Vitest's `setupFiles`. It fails a test that drops an async check, and lets
 * `expect.assertions` count clearshould's assertions. It adds no methods.
 * @module clearshould/vitest
 */

import * as vitest from "vitest";
import { joinVitest } from "./integrations/vitest.js";

joinVitest(vitest);
