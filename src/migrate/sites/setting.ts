export type ShouldLibrary = "chai" | "should.js";

/** What is known of a file from outside it. */
export interface Setting {
  /** The dependencies in the `package.json` files above it. */
  readonly packages?: ReadonlySet<string>;
  /** Whether the nearest of those says that `.js` files are ES modules. */
  readonly isModule?: boolean;
  /** Whose `should` it is, where the file does not say. */
  readonly should?: ShouldLibrary;
  /** Whether another file needs the `should` that this one installs. */
  readonly lendsShould?: boolean;
  /** Whether it is among the project's sources, where `node:assert` may be no test. */
  readonly mayBeProduct?: boolean;
  /** Where an export of one of the project's own modules comes from. */
  readonly follow?: (origin: string) => string | undefined;
}
