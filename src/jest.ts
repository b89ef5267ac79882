/**
 * For Jest's `setupFilesAfterEnv`. It fails a test that drops an async check, and lets
 * `expect.assertions` count clearshould's assertions. It adds no methods.
 * @module clearshould/jest
 */

import { afterAll, afterEach, beforeEach, expect } from "@jest/globals";
import { countWith } from "./core/scopes/observers.js";
import { countOn, watchBetweenHooks } from "./integrations/expect-runners.js";
import { hearSavedWrites } from "./matchers/node/output/capture.js";

countWith(() => countOn(expect));
watchBetweenHooks(beforeEach, afterEach);
// In band, Jest's reporter has replaced the `write` of both streams.
afterAll(hearSavedWrites());
