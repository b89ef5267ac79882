/**
 * AVA's `test`, which also counts clearshould's assertions, and fails a test that drops an async one.
 * @module clearshould/ava
 */

import avaTest from "ava";
import type * as Ava from "ava";
import { countingAssertions } from "./integrations/ava/declaring.js";

// Aliases, since CommonJS declarations cannot pass on another package's types beside `export =`.

/** AVA's `TestFn`, for a typed context: `const test = anyTest as TestFn<Context>`. */
export type TestFn<Context = unknown> = Ava.TestFn<Context>;
/** AVA's `ExecutionContext`, the type of `t`. */
export type ExecutionContext<Context = unknown> = Ava.ExecutionContext<Context>;
/** AVA's `Macro`, which `test.macro` returns. */
export type Macro<Args extends unknown[], Context = unknown> = Ava.Macro<Args, Context>;

/**
 * Declares tests and hooks as AVA's own `test` does. Each clearshould assertion that passes counts
 * as one assertion of the test that made it, for `t.plan` too.
 */
const test: TestFn = countingAssertions(avaTest);

export default test;
