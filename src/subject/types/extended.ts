import type { BoundAssertions } from "../../assertions/bounds.js";
import type { TextListAssertions } from "../../assertions/text.js";
import type { Matcher, Step } from "../../core/judging/matcher.js";
import type { Holding, KindMark, Without } from "../../types/values.js";
import type { Subject, That } from "../subject.js";
import type { Fitting } from "./fitting.js";
import type { ArrayKind, ObjectKind } from "./kinds.js";

/**
 * The types of the methods that `extend` installs for some factories, for declaration merging:
 * `interface String extends Assertions<{ beAValidPassword: typeof beAValidPassword }> {}`.
 */
export type Assertions<Factories> = {
  [Name in keyof Factories & string as `should${Capitalize<Name>}`]: Factories[Name] extends (
    ...args: infer Arguments
  ) => Step<infer T, infer U>
    ? StepMethod<T, Arguments, U>
    : MethodOf<Factories[Name]>;
} & {
  [Name in keyof Factories & string as `shouldNot${Capitalize<Name>}`]: MethodOf<Factories[Name]>;
};

type MethodOf<Factory> = Factory extends (...args: infer Arguments) => Matcher<infer T>
  ? <S extends Holding<T>>(this: S, ...args: Arguments) => S
  : never;

declare const STEP: unique symbol;

/** The method of a step for a `T`, which carries on with a `U`. */
export interface StepMethod<T, Arguments extends unknown[], U> {
  /** Asserts the step's matcher, and carries on with what the step makes of the value. */
  (this: Holding<T>, ...args: Arguments): That<U>;
  /** @hidden */
  readonly [STEP]: true;
}

/** The methods that `extend` has put on the value's own class or prototype. */
export type Extended<T> = keyof T & `should${string}` extends never
  ? unknown
  : 0 extends 1 & T
    ? unknown
    : Lifted<T, ExtendedNames<T>>;

// A method that does not return its receiver, such as `shouldRetry(): boolean`, is no assertion.
// A step is known by its mark: reading its result could need the very type that is being made.
type ExtendedNames<T, Name extends keyof T = OwnNames<T>> = Name extends unknown
  ? T[Name] extends { readonly [STEP]: true }
    ? Name
    : T[Name] extends (...args: never[]) => infer Result
      ? [T] extends [Result]
        ? unknown extends Result
          ? ReturnsThis<T[Name], Name>
          : Name
        : never
      : never
  : never;

type OwnNames<T, Names = keyof T & `should${string}`> = keyof T &
  Exclude<Names, keyof Subject<unknown> | BuiltInNames<T>>;

// A class may have a `shouldBeEmpty` of its own, since the one for records does not apply to it.
type BuiltInNames<T> = T extends readonly unknown[]
  ? keyof (ArrayKind<unknown> & BoundAssertions & TextListAssertions)
  : T extends Without<KindMark>
    ? keyof ObjectKind<unknown>
    : keyof Fitting<T>;

interface Probe {
  readonly "~probe": true;
}

// The result of `<S>(this: S) => S` is inferred as `unknown`, so this tries it on a receiver.
type ReturnsThis<Method, Name> = Method extends (this: Probe, ...args: never[]) => Probe
  ? Method extends (this: Probe, ...args: never[]) => string
    ? never
    : Name
  : never;

type Lifted<T, Names extends keyof T> = [Names] extends [never]
  ? unknown
  : {
      [Name in Names]: T[Name] extends { readonly [STEP]: true }
        ? T[Name]
        : T[Name] extends (...args: infer Arguments) => unknown
          ? <S>(this: S, ...args: Arguments) => S
          : never;
    };
