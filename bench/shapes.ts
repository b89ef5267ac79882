import { allOf, beGreaterThan, that } from "../dist/esm/index.js";
import { messageOf, range, seeded, shuffled, users, withOneWrongField } from "./data.js";

export interface Shape {
  /** The smaller of the two sizes that are measured. */
  readonly size: number;
  /** Builds the data, and returns the assertion to time. */
  readonly prepare: (size: number) => () => unknown;
}

const equalTo = (actual: unknown, expected: unknown) => (): unknown =>
  that(actual).shouldEqual(expected);
const unequalTo = (actual: unknown, expected: unknown) => (): string =>
  messageOf(equalTo(actual, expected));

function equalSets(size: number, member: (index: number) => unknown): Shape {
  return {
    size,
    prepare: (count) =>
      equalTo(new Set(range(count, member)), new Set(shuffled(range(count, member)))),
  };
}

function nested(depth: number, leaf: unknown): unknown {
  return depth === 0 ? leaf : { inner: nested(depth - 1, leaf) };
}

function randomText(length: number, seed: number): string {
  const random = seeded(seed);
  const letter = (): number => (random() < 0.02 ? 10 : 97 + random() * 26);
  return Buffer.from(new Uint8Array(length).map(letter)).toString("latin1");
}

export const SHAPES: Record<string, Shape> = {
  "equal records": { size: 1000, prepare: (size) => equalTo(users(size), users(size)) },
  "Sets of records": {
    size: 5000,
    prepare: (size) => equalTo(new Set(users(size)), new Set(shuffled(users(size)))),
  },
  "records in any order": {
    size: 2000,
    prepare: (size) => {
      const [actual, expected] = [users(size), shuffled(users(size))];
      return () => that(actual).shouldContainExactlyInAnyOrder(expected);
    },
  },
  "one wrong field": {
    size: 10_000,
    prepare: (size) => unequalTo(withOneWrongField(users(size)), users(size)),
  },
  "members that differ 20 levels down": equalSets(2000, (index) => nested(20, index)),
  "members that differ mid-string": equalSets(500, (index) => ({
    text: `${"a".repeat(2000)}${1e6 + index}${"z".repeat(2000)}`,
  })),
  "many duplicates": equalSets(5000, (index) => ({ kind: index % 3 })),
  "Sets of Sets": equalSets(2000, (index) => new Set([{ index }, new Set([index, [index]])])),
  "Maps with object keys": {
    size: 5000,
    prepare: (size) => {
      const entries = (): [object, number][] => users(size).map((user) => [user, user.id]);
      return equalTo(new Map(entries()), new Map(shuffled(entries())));
    },
  },
  "two unrelated strings": {
    size: 1_000_000,
    prepare: (size) => unequalTo(randomText(size, 1), randomText(size, 2)),
  },
  "two buffers, unequal at the end": {
    size: 10_000_000,
    prepare: (size) => unequalTo(Buffer.alloc(size, 1).fill(2, size - 1), Buffer.alloc(size, 1)),
  },
  "allOf, half its parts failing": {
    size: 1000,
    prepare: (size) => {
      const parts = range(size, (bound) => beGreaterThan(bound));
      return () => messageOf(() => that(size / 2).should(allOf(...parts)));
    },
  },
};
