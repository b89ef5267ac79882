type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Expected>()` compiles only if the type is exactly that, so not for `any`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(
    ...proof: Same<Actual, Expected> extends true ? [] : [actual: Actual, _: never]
  ): void;
};

export declare function a<T>(): T;
