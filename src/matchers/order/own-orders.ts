import type { Indexed } from "../../runtime/values.js";

/** How the values of some types order themselves. */
export interface OwnOrder {
  /** The methods that give such a value away. The first tells one such type from another. */
  readonly methods: readonly [string, ...string[]];
  readonly compare: (first: Indexed, second: Indexed) => unknown;
}

const call = (owner: Indexed, method: string, ...args: unknown[]): unknown =>
  (owner[method] as (...args: unknown[]) => unknown)(...args);

const byMethod = (method: string, ...marks: string[]): OwnOrder => ({
  methods: [method, ...marks],
  compare: (first, second) => call(first, method, second),
});

const byAmount = (method: string, ...marks: [string, ...string[]]): OwnOrder => ({
  methods: [...marks, method],
  compare: (first, second) => Number(call(first, method)) - Number(call(second, method)),
});

const OWN_ORDERS: readonly OwnOrder[] = [
  byMethod("compareTo"),
  // decimal.js and bignumber.js, then big.js.
  byMethod("comparedTo", "toFixed"),
  byMethod("cmp", "toFixed"),
  // Luxon's DateTime and Duration.
  byAmount("toMillis", "toJSDate"),
  byAmount("toMillis", "shiftTo"),
  // The dates and durations of moment and Day.js.
  byAmount("valueOf", "isBefore", "toDate"),
  byAmount("asMilliseconds", "asMilliseconds"),
];

const TEMPORAL: OwnOrder = {
  methods: ["toJSON"],
  compare: (first, second) =>
    call(first.constructor as unknown as Indexed, "compare", first, second),
};

export function ownOrderOf(value: object): OwnOrder | undefined {
  const has = (owner: object, method: string): boolean =>
    method in owner && typeof (owner as Indexed)[method] === "function";
  const order = OWN_ORDERS.find(({ methods }) => methods.every((method) => has(value, method)));
  return order ?? (temporalName(value) && has(value.constructor, "compare") ? TEMPORAL : undefined);
}

export function temporalName(value: object): string | undefined {
  const tag = Symbol.toStringTag in value ? value[Symbol.toStringTag] : undefined;
  return typeof tag === "string" && tag.startsWith("Temporal.") ? tag : undefined;
}
