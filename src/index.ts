/**
 * Matchers, composition and `that()`. Importing this changes no prototype and no global type.
 * @module clearshould
 */

export { because } from "./blocks/because.js";
export { defineHelper } from "./blocks/define-helper.js";
export { eventually, type EventuallyOptions } from "./blocks/eventually.js";
export { softly } from "./blocks/softly.js";
export { AssertionError } from "./core/failing/assertion-error.js";
export { configure, type Settings } from "./core/settings/configure.js";
export { defineMatcher, type MatcherDefinition } from "./core/judging/define-matcher.js";
export { domain, type Domain } from "./core/judging/domain.js";
export { fail } from "./core/failing/fail.js";
export {
  cannotJudge,
  verdict,
  type Explanation,
  type Outcome,
  type Verdict,
} from "./core/judging/verdict.js";
export * from "./matchers/composition/toolkit.js";
export { defineStep } from "./subject/define-step.js";
export { ensure } from "./subject/ensure.js";
export { extend, unregister, type Factories } from "./install/extend.js";
export { fromJest } from "./integrations/jest-matchers/from-jest.js";
export { render } from "./report/layout/render.js";
export { that } from "./subject/that.js";

export * from "./matchers/values/booleans.js";
export * from "./matchers/order/bounds.js";
export * from "./matchers/composition/builder.js";
export * from "./matchers/text/characters.js";
export * from "./matchers/numbers/closeness.js";
export { allOf, anyOf, mapped, not, why } from "./matchers/composition/composition.js";
export * from "./matchers/composition/custom.js";
export * from "./matchers/dates/dates.js";
export * from "./matchers/collections/elements.js";
export * from "./matchers/values/equality.js";
export * from "./matchers/objects/fields.js";
export * from "./matchers/text/json.js";
export * from "./matchers/collections/length.js";
export * from "./matchers/collections/maps.js";
export * from "./matchers/collections/membership.js";
export * from "./matchers/numbers/numbers.js";
export * from "./matchers/order/ordering.js";
export * from "./matchers/values/presence.js";
export { beErr, beOk } from "./matchers/objects/results.js";
export * from "./matchers/objects/schema.js";
export * from "./matchers/collections/sequences.js";
export * from "./matchers/collections/size.js";
export * from "./matchers/order/sorting.js";
export * from "./matchers/functions/spies.js";
export * from "./matchers/text/text.js";
export * from "./matchers/values/types.js";

export type { BooleanAssertions } from "./assertions/booleans.js";
export type { BoundAssertions } from "./assertions/bounds.js";
export type { DateAssertions } from "./assertions/dates.js";
export type { KeyAssertions } from "./assertions/keys.js";
export type { LengthAssertions } from "./assertions/length.js";
export type { MapAssertions } from "./assertions/maps.js";
export type { MemberAssertions, SequenceAssertions } from "./assertions/members.js";
export type { SignAssertions, NumberAssertions } from "./assertions/numbers.js";
export type { ObjectAssertions, ShapeAssertions } from "./assertions/objects.js";
export type { OrderAssertions } from "./assertions/ordering.js";
export type { SizeAssertions } from "./assertions/size.js";
export type { SortAssertions, ComparatorAssertions } from "./assertions/sorting.js";
export type { SpyAssertions } from "./assertions/spies.js";
export type { TextAssertions, TextListAssertions } from "./assertions/text.js";
export type { ValueAssertions } from "./assertions/values.js";
export type {
  Guard,
  Matcher,
  MatcherFactory,
  MatcherResult,
  Predicate,
  Step,
} from "./core/judging/matcher.js";
export type { Extendable } from "./install/prototypes.js";
export type { Collection, Expected, Fields, Holding, Like, Pattern } from "./types/values.js";
export type { Tolerance } from "./equality/tolerance.js";
export type { ZoneOptions } from "./matchers/dates/calendar.js";
export type { EqualOptions } from "./core/settings/equal-options.js";
export type { Fact, Failure, PrintedFact } from "./report/layout/facts.js";
export type { DefinedMatcher, Phrase } from "./core/judging/defined-matcher.js";
export type { Narrowable, Subject, That } from "./subject/subject.js";
export type { Assertions, StepMethod } from "./subject/types/extended.js";
export type { EqualityAssertions } from "./subject/types/equality.js";
export type {
  ActionKind,
  ArrayKind,
  BigIntKind,
  CollectionKind,
  FunctionKind,
  MapKind,
  NumberKind,
  ObjectKind,
  PromiseKind,
  RecordKind,
  TextKind,
} from "./subject/types/kinds.js";
export type {
  ElementNarrowing,
  NarrowingAssertions,
  PresenceAssertions,
  TypeAssertions,
} from "./subject/types/narrowing.js";
export type {
  FunctionSteps,
  ObjectSteps,
  PromiseSteps,
  ResultSteps,
} from "./subject/types/steps.js";
export type { UnawaitedAssertions } from "./subject/types/unawaited.js";
export type { Orderable, OrderedTypes } from "./types/order.js";
export type { JestContext } from "./integrations/jest-matchers/context.js";
export type { Tester } from "./integrations/jest-matchers/equals.js";
export type { FromJest } from "./integrations/jest-matchers/factory-types.js";
export type { JestUtils } from "./integrations/jest-matchers/matcher-utils.js";
