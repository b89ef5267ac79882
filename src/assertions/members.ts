import type { Matcher, Predicate } from "../core/judging/matcher.js";
import type { Collection, ElementOf, MemberLike, GivenPattern } from "../types/values.js";
import { matchElements, satisfyForAll, satisfyForAny } from "../matchers/collections/elements.js";
import {
  beSubsetOf,
  contain,
  containAll,
  containAny,
  containDuplicates,
} from "../matchers/collections/membership.js";
import {
  containAllInOrder,
  containExactlyInAnyOrder,
  containExactlyInOrder,
} from "../matchers/collections/sequences.js";
import type { Receiver } from "../types/receiver.js";
import type { Overlapping, OverlappingList } from "../types/overlap.js";
import type { Table } from "./table.js";

/** Some members for the collection of a receiver `S`. `L` is the type of the list as given. */
export type Members<S, L> = Collection<MemberLike<S>> | OverlappingList<ElementOf<S>, L>;

/* eslint-disable @typescript-eslint/no-unused-vars -- A `string | string[]` can call
   `shouldContain` only if all its forms have the same type parameters. */
/** Methods for the members of an array or a Set, which compare as in `equal`. */
export interface MemberAssertions {
  /** Asserts that the collection has a member that equals this one. */
  shouldContain<S, E = never>(this: Receiver<S>, member: MemberLike<S>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldContain<S, const E>(this: Receiver<S>, member: Overlapping<ElementOf<S>, E>): S;
  /** Asserts that the collection has no member that equals this one. */
  shouldNotContain<S, E = never>(this: Receiver<S>, member: MemberLike<S>): S;
  /** The same, for a value whose type only overlaps. @hidden */
  shouldNotContain<S, const E>(this: Receiver<S>, member: Overlapping<ElementOf<S>, E>): S;
  /** Asserts that the collection has each of these members, as often as they are listed. */
  shouldContainAll<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection lacks at least one of these members, counting repeats. */
  shouldNotContainAll<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection has at least one of these members. */
  shouldContainAny<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection has none of these members. */
  shouldNotContainAny<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection has no member but these. */
  shouldBeSubsetOf<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection has a member that is not among these. */
  shouldNotBeSubsetOf<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection has two members that are equal, or whose keys are. */
  shouldContainDuplicates<S>(this: Receiver<S>, keyOf?: (member: ElementOf<S>) => unknown): S;
  /** Asserts that the collection has no two members that are equal, or whose keys are. */
  shouldNotContainDuplicates<S>(this: Receiver<S>, keyOf?: (member: ElementOf<S>) => unknown): S;
  /** Asserts that every member satisfies the predicate or matcher. An empty collection passes. */
  shouldSatisfyForAll<S>(
    this: Receiver<S>,
    predicateOrMatcher: Predicate<ElementOf<S>> | Matcher<ElementOf<S>>,
  ): S;
  /** Asserts that some member fails the predicate or matcher. */
  shouldNotSatisfyForAll<S>(
    this: Receiver<S>,
    predicateOrMatcher: Predicate<ElementOf<S>> | Matcher<ElementOf<S>>,
  ): S;
  /** Asserts that some member satisfies the predicate or matcher. */
  shouldSatisfyForAny<S>(
    this: Receiver<S>,
    predicateOrMatcher: Predicate<ElementOf<S>> | Matcher<ElementOf<S>>,
  ): S;
  /** Asserts that no member satisfies the predicate or matcher. */
  shouldNotSatisfyForAny<S>(
    this: Receiver<S>,
    predicateOrMatcher: Predicate<ElementOf<S>> | Matcher<ElementOf<S>>,
  ): S;
  /** Asserts that the collection has one matching member for each pattern, in order. */
  shouldMatchElements<S>(this: Receiver<S>, patterns: Collection<GivenPattern<ElementOf<S>>>): S;
  /** Asserts that the collection does not have one matching member for each pattern, in order. */
  shouldNotMatchElements<S>(this: Receiver<S>, patterns: Collection<GivenPattern<ElementOf<S>>>): S;
}

export const memberMethods: Table<MemberAssertions> = {
  contain,
  containAll,
  containAny,
  beSubsetOf,
  containDuplicates,
  satisfyForAll,
  satisfyForAny,
  matchElements,
};

/** Methods for all the members of an array, a Set or a Map. A Map's members are its entries. */
export interface SequenceAssertions {
  /** Asserts that the collection has exactly these members, one to one, in any order. */
  shouldContainExactlyInAnyOrder<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection does not have exactly these members, one to one, in any order. */
  shouldNotContainExactlyInAnyOrder<S, const L = never>(
    this: Receiver<S>,
    members: Members<S, L>,
  ): S;
  /** Asserts that the collection has exactly these members, in this order. */
  shouldContainExactlyInOrder<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection does not have exactly these members, in this order. */
  shouldNotContainExactlyInOrder<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /** Asserts that the collection has these members in this order, with any others between them. */
  shouldContainAllInOrder<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
  /**
   * Asserts that the collection does not have these members in this order, with any others between
   * them.
   */
  shouldNotContainAllInOrder<S, const L = never>(this: Receiver<S>, members: Members<S, L>): S;
}

export const sequenceMethods: Table<SequenceAssertions> = {
  containExactlyInAnyOrder,
  containExactlyInOrder,
  containAllInOrder,
};
