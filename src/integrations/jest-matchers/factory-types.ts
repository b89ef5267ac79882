import type { ShapeAssertions } from "../../assertions/objects.js";
import type { ValueAssertions } from "../../assertions/values.js";
import type { Matcher } from "../../core/judging/matcher.js";
import type { Fitting, PresenceAssertions, TypeAssertions } from "../../subject/subject.js";

/** The factories that `fromJest` makes of some Jest matchers. */
export type FromJest<Matchers> = {
  readonly [Key in keyof Matchers as FactoryName<Key, Matchers[Key]>]: FactoryOf<Matchers[Key]>;
};

// Not `keyof Subject`: users merge these very factories into that, which would make a circle.
type BuiltInMethod =
  | keyof (ValueAssertions & ShapeAssertions & PresenceAssertions<never> & TypeAssertions<never>)
  | keyof Fitting<never>;

type FactoryName<Key, Given> = string extends Key
  ? never
  : Key extends "default" | "pass" | "fail"
    ? never
    : Key extends string
      ? IsAsync<Given> extends true
        ? never
        : Unowned<WithoutTo<Key>>
      : never;

type WithoutTo<Key extends string> = Key extends `to${infer Rest}`
  ? Rest extends Uncapitalize<Rest>
    ? Key
    : Uncapitalize<Rest>
  : Key;

type Unowned<Name extends string> = `should${Capitalize<Name>}` extends BuiltInMethod
  ? never
  : Name;

type ResultOf<Given> = Given extends (...args: never) => infer Result ? Result : never;
type IsAny<T> = 0 extends 1 & T ? true : false;
type IsAsync<Given, Result = ResultOf<Given>> =
  IsAny<Result> extends true ? false : [Result] extends [PromiseLike<unknown>] ? true : false;

/** jest-extended declares each matcher as it is called on `expect`: no subject, and no result. */
type FactoryOf<Given, All = ParametersOf<Given>> =
  IsAny<ResultOf<Given>> extends true
    ? (...args: Lenient<All>) => Matcher<unknown>
    : (...args: AfterSubject<All>) => Matcher<SubjectIn<All>>;

/** Of each overload, up to four. */
type ParametersOf<Given> = Given extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
}
  ? A | B | C | D
  : never;

type AfterSubject<All> = All extends [unknown?, ...infer Rest] ? Rest : [];
type SubjectIn<All> = All extends [infer Subject, ...unknown[]]
  ? unknown extends Subject
    ? unknown
    : Subject
  : unknown;

/** A generic parameter has become `unknown`, and a typed predicate must still fit. */
type Lenient<All> = All extends unknown[] ? { [At in keyof All]: AnyPredicate<All[At]> } : never;
type AnyPredicate<Parameter> =
  IsAny<Parameter> extends true
    ? Parameter
    : [Parameter] extends [(value: unknown) => boolean]
      ? { ask(value: unknown): boolean }["ask"]
      : Parameter;
