import { fn } from "jest-mock";
import sinon from "sinon";
import { bePositive, that } from "../dist/esm/index.js";
import { range, shuffled, users, withOneWrongField } from "./data.js";
import { chai, earl, jest, mockFn } from "./peers.js";

/** One assertion in each library that has it, clearshould's first. */
type Contenders = Record<string, () => unknown>;

export interface Family {
  /** The larger size, for work that has one. */
  readonly large: number | undefined;
  /** With `isWrong`, on data that makes the assertion fail. */
  readonly contenders: (size: number, isWrong: boolean) => Contenders;
}

function family<T>(
  large: number | undefined,
  data: (size: number, isWrong: boolean) => T,
  checks: Record<string, (data: T) => unknown>,
): Family {
  return {
    large,
    contenders(size, isWrong) {
      const made = data(size, isWrong);
      return Object.fromEntries(
        Object.entries(checks).map(([name, check]) => [name, () => check(made)]),
      );
    },
  };
}

class Visit {
  constructor(
    readonly id: number,
    readonly at: Date,
  ) {}
}

const numbers = (size: number): number[] => range(size, (index) => index + 1);
// In the middle, since Jest compares from the end and the others from the start.
const records = (size: number, isWrong: boolean) =>
  isWrong ? withOneWrongField(users(size), 0.5) : users(size);
const last = (size: number, isWrong: boolean): number => (isWrong ? -1 : size);
const text = (size: number, isWrong: boolean): string =>
  "ab ".repeat(size) + (isWrong ? "" : "end7");
const rejecter = (error: Error) => (): Promise<never> => Promise.reject(error);
const keyed = (size: number) => Object.fromEntries(numbers(size).map((n) => [`key${n}`, n]));

const equality = <T>(
  large: number | undefined,
  make: (size: number, isWrong: boolean) => T,
): Family =>
  family(large, (size, isWrong): unknown[] => [make(size, isWrong), make(size, false)], {
    clearshould: ([actual, expected]) => that(actual).shouldEqual(expected),
    chai: ([actual, expected]) => chai(actual).to.deep.equal(expected),
    Jest: ([actual, expected]) => jest(actual).toStrictEqual(expected),
    earl: ([actual, expected]) => earl(actual).toEqual(expected),
  });

export const FAMILIES: Record<string, Family> = {
  "Equal primitives": equality(undefined, last),
  "Equal numbers": equality(100_000, (size, isWrong) => [...numbers(size), last(size, isWrong)]),
  "Equal records": equality(1000, records),
  "Equal wide records": equality(10_000, (size, isWrong) => ({ ...keyed(size), isWrong })),
  "Equal instances with a Date": equality(1000, (size, isWrong) =>
    range(size, (id) => new Visit(id, new Date(id + Number(isWrong)))),
  ),
  "Equal Maps": equality(1000, (size, isWrong) => new Map(numbers(size).map((n) => [n, isWrong]))),
  "Equal Sets": equality(1000, (size, isWrong) => new Set([...numbers(size), isWrong])),
  "Equal bytes": equality(100_000, (size, isWrong) => new Uint8Array(size).fill(Number(isWrong))),
  "Unequal records": family(1000, (size, isWrong) => [records(size, !isWrong), users(size)], {
    clearshould: ([actual, expected]) => that(actual).shouldNotEqual(expected),
    chai: ([actual, expected]) => chai(actual).to.not.deep.equal(expected),
    Jest: ([actual, expected]) => jest(actual).not.toStrictEqual(expected),
    earl: ([actual, expected]) => earl(actual).not.toEqual(expected),
  }),
  Presence: family(undefined, (_, isWrong) => (isWrong ? null : {}), {
    clearshould: (value) => that(value).shouldBeSome(),
    chai: (value) => chai(value).to.exist,
    Jest: (value) => jest(value).not.toBeNull(),
    earl: (value) => earl(value).not.toBeNullish(),
  }),
  Class: family(undefined, (_, isWrong) => (isWrong ? {} : new TypeError()), {
    clearshould: (value) => that(value).shouldBeInstanceOf(Error),
    chai: (value) => chai(value).to.be.instanceOf(Error),
    Jest: (value) => jest(value).toBeInstanceOf(Error),
    earl: (value) => earl(value).toBeA(Error),
  }),
  Order: family(undefined, last, {
    clearshould: (value) => that(value).shouldBeGreaterThan(0),
    chai: (value) => chai(value).to.be.above(0),
    Jest: (value) => jest(value).toBeGreaterThan(0),
    earl: (value) => earl(value).toBeGreaterThan(0),
  }),
  Closeness: family(undefined, last, {
    clearshould: (value) => that(value).shouldBeCloseTo(5, { absolute: 0.5 }),
    chai: (value) => chai(value).to.be.closeTo(5, 0.5),
    Jest: (value) => jest(value).toBeCloseTo(5, 0),
    earl: (value) => earl(value).toBeCloseTo(5, 0.5),
  }),
  Dates: family(
    undefined,
    (size, isWrong) => [new Date(last(size, isWrong)), new Date(0)] as const,
    {
      clearshould: ([date, bound]) => that(date).shouldBeGreaterThan(bound),
      chai: ([date, bound]) => chai(date).to.be.above(bound),
    },
  ),
  Substring: family(100_000, text, {
    clearshould: (value) => that(value).shouldContain("end"),
    chai: (value) => chai(value).to.include("end"),
    Jest: (value) => jest(value).toContain("end"),
    earl: (value) => earl(value).toInclude("end"),
  }),
  RegExp: family(100_000, text, {
    clearshould: (value) => that(value).shouldMatch(/d\d/),
    chai: (value) => chai(value).to.match(/d\d/),
    Jest: (value) => jest(value).toMatch(/d\d/),
    earl: (value) => earl(value).toMatchRegex(/d\d/),
  }),
  Length: family(
    100_000,
    (size, isWrong) => ({ list: numbers(size), length: size + Number(isWrong) }),
    {
      clearshould: ({ list, length }) => that(list).shouldHaveLength(length),
      chai: ({ list, length }) => chai(list).to.have.lengthOf(length),
      Jest: ({ list, length }) => jest(list).toHaveLength(length),
      earl: ({ list, length }) => earl(list).toHaveLength(length),
    },
  ),
  "A number in an array": family(
    100_000,
    (size, isWrong) => ({ list: numbers(size), n: last(size, isWrong) }),
    {
      clearshould: ({ list, n }) => that(list).shouldContain(n),
      chai: ({ list, n }) => chai(list).to.include(n),
      Jest: ({ list, n }) => jest(list).toContain(n),
      earl: ({ list, n }) => earl(list).toInclude(n),
    },
  ),
  "A record in an array": family(
    1000,
    (size, isWrong) => ({
      list: users(size),
      one: { ...users(size).at(-1)!, id: last(size, isWrong) - 1 },
    }),
    {
      clearshould: ({ list, one }) => that(list).shouldContain(one),
      chai: ({ list, one }) => chai(list).to.deep.include(one),
      Jest: ({ list, one }) => jest(list).toContainEqual(one),
      earl: ({ list, one }) => earl(list).toInclude(one),
    },
  ),
  "No such number in a Set": family(
    100_000,
    (size, isWrong) => ({ set: new Set(numbers(size)), n: last(size, !isWrong) }),
    {
      clearshould: ({ set, n }) => that(set).shouldNotContain(n),
      chai: ({ set, n }) => chai(set).to.not.include(n),
      Jest: ({ set, n }) => jest(set).not.toContain(n),
      earl: ({ set, n }) => earl(set).not.toInclude(n),
    },
  ),
  "Being in a Set": family(
    100_000,
    (size, isWrong) => ({ set: new Set(numbers(size)), n: last(size, isWrong) }),
    {
      clearshould: ({ set, n }) => that(n).shouldBeIn(set),
      chai: ({ set, n }) => chai(set).to.include(n),
    },
  ),
  "Not being in an array": family(
    100_000,
    (size, isWrong) => ({ list: numbers(size), n: isWrong ? size : -1 }),
    {
      clearshould: ({ list, n }) => that(n).shouldNotBeIn(list),
      chai: ({ list, n }) => chai(n).not.to.be.oneOf(list),
      Jest: ({ list, n }) => jest(list).not.toContain(n),
      earl: ({ list, n }) => earl(list).not.toInclude(n),
    },
  ),
  "An entry of a Map": family(
    100_000,
    (size, isWrong) => ({ map: new Map(numbers(size).map((n) => [n, 1])), n: last(size, isWrong) }),
    {
      clearshould: ({ map, n }) => that(map).shouldContain(n, 1),
      chai: ({ map, n }) => chai(map.get(n)).to.equal(1),
      Jest: ({ map, n }) => jest(map.get(n)).toBe(1),
      earl: ({ map, n }) => earl(map.get(n)).toEqual(1),
    },
  ),
  "Several members": family(
    100_000,
    (size, isWrong) => ({ list: numbers(size), some: [1, 2, last(size, isWrong)] }),
    {
      clearshould: ({ list, some }) => that(list).shouldContainAll(some),
      chai: ({ list, some }) => chai(list).to.include.members(some),
      Jest: ({ list, some }) => jest(list).toEqual(jest.arrayContaining(some)),
      earl: ({ list, some }) => earl(list).toInclude(...some),
    },
  ),
  "Numbers in order": family(
    100_000,
    (size, isWrong) =>
      [
        [...numbers(size), last(size, isWrong)],
        [...numbers(size), size],
      ] as const,
    {
      clearshould: ([actual, expected]) => that(actual).shouldContainExactlyInOrder(expected),
      chai: ([actual, expected]) => chai(actual).to.have.ordered.members(expected),
      Jest: ([actual, expected]) => jest(actual).toEqual(expected),
      earl: ([actual, expected]) => earl(actual).toEqual(expected),
    },
  ),
  "Records in any order": family(
    200,
    (size, isWrong) => [records(size, isWrong), shuffled(users(size))] as const,
    {
      clearshould: ([actual, expected]) => that(actual).shouldContainExactlyInAnyOrder(expected),
      chai: ([actual, expected]) => chai(actual).to.have.deep.members(expected),
      earl: ([actual, expected]) => earl(actual).toEqualUnsorted(expected),
    },
  ),
  "Every member": family(
    10_000,
    (size, isWrong) => ({ list: [...numbers(size), last(size, isWrong)] }),
    {
      clearshould: ({ list }) => that(list).shouldSatisfyForAll(bePositive()),
      Jest: ({ list }) => jest(list).toEqual(jest.arrayOf(jest.not.closeTo(-1))),
      earl: ({ list }) => list.forEach((n) => earl(n).toBeGreaterThan(0)),
    },
  ),
  Sorting: family(100_000, (size, isWrong) => [...numbers(size), last(size, isWrong)], {
    clearshould: (list) => that(list).shouldBeSortedAscending(),
    chai: (list) => chai(list).to.deep.equal(list.toSorted((first, second) => first - second)),
  }),
  "A record's keys": family(
    10_000,
    (size, isWrong) => ({ record: keyed(size), key: `key${last(size, isWrong)}` }),
    {
      clearshould: ({ record, key }) => that(record).shouldContainKey(key),
      chai: ({ record, key }) => chai(record).to.have.own.property(key),
      Jest: ({ record, key }) => jest(record).toHaveProperty([key]),
    },
  ),
  Property: family(undefined, (size, isWrong) => ({ a: { b: [last(size, isWrong)] } }), {
    clearshould: (value) => that(value).shouldHaveProperty("a.b[0]", 5),
    chai: (value) => chai(value).to.have.nested.property("a.b[0]", 5),
    Jest: (value) => jest(value).toHaveProperty("a.b[0]", 5),
  }),
  Fields: family(
    1000,
    (size, isWrong) => [{ ...keyed(size), key1: last(1, isWrong), more: 1 }, keyed(size)] as const,
    {
      clearshould: ([actual, pattern]) => that(actual).shouldMatchFields(pattern),
      chai: ([actual, pattern]) => chai(actual).to.deep.include(pattern),
      Jest: ([actual, pattern]) => jest(actual).toMatchObject(pattern),
      earl: ([actual, pattern]) => earl(actual).toHaveSubset(pattern),
    },
  ),
  "Patterns for elements": family(
    1000,
    (size, isWrong) => [records(size, isWrong), users(size)] as const,
    {
      clearshould: ([actual, patterns]) => that(actual).shouldMatchElements(patterns),
      chai: ([actual, patterns]) => chai(actual).to.deep.equal(patterns),
      Jest: ([actual, patterns]) => jest(actual).toEqual(patterns),
      earl: ([actual, patterns]) => earl(actual).toEqual(patterns),
    },
  ),
  JSON: family(
    1000,
    (size, isWrong) => ({ json: JSON.stringify(records(size, isWrong)), expected: users(size) }),
    {
      clearshould: ({ json, expected }) => that(json).shouldMatchJson(expected),
      chai: ({ json, expected }) => chai(JSON.parse(json)).to.deep.equal(expected),
      Jest: ({ json, expected }) => jest(JSON.parse(json)).toEqual(expected),
      earl: ({ json, expected }) => earl(JSON.parse(json)).toEqual(expected),
    },
  ),
  Throwing: family(undefined, (_, isWrong) => thrower(new RangeError(isWrong ? "full" : "empty")), {
    clearshould: (action) => that(action).shouldThrow("empty"),
    chai: (action) => chai(action).to.throw("empty"),
    Jest: (action) => jest(action).toThrow("empty"),
    earl: (action) => earl(action).toThrow("empty"),
  }),
  Rejecting: family(
    undefined,
    (_, isWrong) => rejecter(new RangeError(isWrong ? "full" : "empty")),
    {
      clearshould: (action) => that(action).shouldReject("empty"),
      Jest: (action) => jest(action).rejects.toThrow("empty"),
      earl: (action) => earl(action).toBeRejectedWith("empty"),
    },
  ),
  "A spy's arguments": family(20, called, {
    clearshould: ({ jests, wanted }) => that(jests).shouldHaveBeenCalledWith(wanted),
    chai: ({ sinons, wanted }) => chai(sinons).to.have.been.calledWith(wanted),
    Jest: ({ jests, wanted }) => jest(jests).toHaveBeenCalledWith(wanted),
    earl: ({ earls, wanted }) => earl(earls).toHaveBeenCalledWith(wanted),
  }),
  "A spy's count": family(1000, called, {
    clearshould: ({ jests, wanted }) => that(jests).shouldHaveBeenCalledTimes(wanted.id),
    chai: ({ sinons, wanted }) => chai(sinons).to.have.callCount(wanted.id),
    Jest: ({ jests, wanted }) => jest(jests).toHaveBeenCalledTimes(wanted.id),
    earl: ({ earls, wanted }) => earl(earls).toHaveBeenCalledTimes(wanted.id),
  }),
};

function thrower(error: Error): () => never {
  return () => {
    throw error;
  };
}

function called(size: number, isWrong: boolean) {
  const ignore = (user: { id: number }): unknown => user;
  const mocks = { jests: fn(ignore), sinons: sinon.spy(ignore), earls: mockFn(ignore) };
  for (const id of numbers(size)) for (const mock of Object.values(mocks)) mock({ id });
  return { ...mocks, wanted: { id: size + Number(isWrong) } };
}
