import type { KeyAssertions } from "../../assertions/keys.js";
import type { LengthAssertions } from "../../assertions/length.js";
import type { MapAssertions } from "../../assertions/maps.js";
import type { MemberAssertions, SequenceAssertions } from "../../assertions/members.js";
import type { NumberAssertions, SignAssertions } from "../../assertions/numbers.js";
import type { ObjectAssertions } from "../../assertions/objects.js";
import type { OrderAssertions } from "../../assertions/ordering.js";
import type { SizeAssertions } from "../../assertions/size.js";
import type { ComparatorAssertions, SortAssertions } from "../../assertions/sorting.js";
import type { SpyAssertions } from "../../assertions/spies.js";
import type { TextAssertions } from "../../assertions/text.js";
import type { Mocked } from "../../types/mocks.js";
import type { OutputSubject, PathSubject } from "../subject.js";
import type { ElementNarrowing } from "./narrowing.js";
import type { FunctionSteps, ObjectSteps, PromiseSteps } from "./steps.js";

// One interface for each kind of value. The compiler would resolve a wide intersection member by
// member, for every type that a test asserts on.

/** What `that()` offers for a string. `B` is the type of a bound. */
export interface TextKind<B>
  extends OrderAssertions<B>, TextAssertions, LengthAssertions, PathSubject {}

/** What `that()` offers for a bigint. `B` is the type of a bound. */
export interface BigIntKind<B> extends OrderAssertions<B>, SignAssertions {}

/** What `that()` offers for a number. `B` is the type of a bound. */
export interface NumberKind<B> extends BigIntKind<B>, NumberAssertions {}

/** What `that()` offers for every object. */
export interface ObjectKind<T> extends ObjectAssertions<T>, ObjectSteps<T> {}

/** The methods of an interface that need no copy for each type, resolved once. */
export type Shared<Methods> = Pick<Methods, keyof Methods & string>;

/** What `that()` offers for a record. */
export interface RecordKind<T>
  extends ObjectAssertions<T>, Shared<ObjectSteps & SizeAssertions & KeyAssertions> {}

/** What `that()` offers for a Map. */
export interface MapKind<T>
  extends
    ObjectAssertions<T>,
    Shared<ObjectSteps & SizeAssertions & SequenceAssertions & MapAssertions> {}

/** The methods of every collection but a Map that need no copy for each type. */
export type CollectionMethods = ObjectSteps<unknown> &
  SizeAssertions &
  SequenceAssertions &
  Omit<MemberAssertions, keyof ElementNarrowing<unknown>> &
  SortAssertions &
  ComparatorAssertions;

/** What `that()` offers for a Set, or any other collection but a Map. */
export interface CollectionKind<T>
  extends ObjectAssertions<T>, ElementNarrowing<T>, Shared<CollectionMethods> {}

/** What `that()` offers for an array, or another collection with a length. */
export interface ArrayKind<T>
  extends ObjectAssertions<T>, ElementNarrowing<T>, Shared<CollectionMethods & LengthAssertions> {}

/** What `that()` offers for a function or a class, either of which may be a mock. */
export interface FunctionKind<T>
  extends ObjectKind<T>, LengthAssertions, SpyAssertions<Mocked<T>> {}

/** What `that()` offers for a function that needs no arguments. */
export interface ActionKind<T> extends FunctionKind<T>, FunctionSteps<T>, OutputSubject {}

/** What `that()` offers for a promise or a thenable. */
export interface PromiseKind<T> extends ObjectKind<T>, PromiseSteps<T> {}
