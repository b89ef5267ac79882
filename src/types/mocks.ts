/** A mock whose type cannot be called, as Jest's and Vitest's `spyOn` give. */
export interface MockInstance<F = unknown> {
  /** The function that the mock runs. */
  getMockImplementation(): F | undefined;
}

/** The function that a mock stands in for. A class is one from its arguments to an instance. */
export type Mocked<T> = T extends (...args: never) => unknown
  ? T
  : T extends MockInstance<infer F>
    ? F
    : T extends abstract new (...args: infer Arguments) => infer Instance
      ? (...args: Arguments) => Instance
      : NonNullable<T>;
