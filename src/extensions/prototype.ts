import type { ValueAssertions } from "../assertions/values.js";

/** What chai or should.js has declared as the `should` of every object, if either is loaded. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export type TheirShould = Object extends { should: infer Theirs } ? Theirs : unknown;

/** The methods of every extended prototype. */
export interface PrototypeAssertions extends ValueAssertions {
  /** Asserts that the value passes the matcher. Beside chai or should.js, it is also their `should`. */
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents
  should: ValueAssertions["should"] & TheirShould;
}
