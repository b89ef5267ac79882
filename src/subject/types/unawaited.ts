import type { That } from "../subject.js";

/** Checks that pass on every promise, whatever it gives. The editor strikes them through. */
export interface UnawaitedAssertions<T> {
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldBeSome()`.
   */
  shouldBeSome(): That<T>;
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldNotBeNone()`.
   */
  shouldNotBeNone(): That<T>;
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldBeDefined()`.
   */
  shouldBeDefined(): That<T>;
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldNotBeUndefined()`.
   */
  shouldNotBeUndefined(): That<T>;
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldNotBeNull()`.
   */
  shouldNotBeNull(): That<T>;
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldBeTruthy()`.
   */
  shouldBeTruthy(): That<T>;
  /**
   * Passes on every promise.
   * @deprecated Check what it gives: `that(await promise).shouldNotBeFalsy()`.
   */
  shouldNotBeFalsy(): That<T>;
}
