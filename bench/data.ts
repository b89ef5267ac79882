export interface User {
  id: number;
  name: string;
  tags: string[];
  address: { city: string; zip: number };
  active: boolean;
}

export function range<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

export function users(count: number): User[] {
  return range(count, (id) => ({
    id,
    name: `user ${id}`,
    tags: [`team ${id % 7}`, "staff"],
    address: { city: `city ${id % 50}`, zip: 10_000 + id },
    active: id % 2 === 0,
  }));
}

export function withOneWrongField(list: User[], share: number = 0.7777): User[] {
  (list[Math.floor(list.length * share)] as User).address.zip = -1;
  return list;
}

/** A generator of numbers in [0, 1) that gives every run the same data. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

export function shuffled<T>(list: readonly T[]): T[] {
  const random = seeded(7);
  return list
    .map((member) => ({ member, place: random() }))
    .sort((first, second) => first.place - second.place)
    .map(({ member }) => member);
}

/** The message of the failure that an action must end in. */
export function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (isAssertionFailure(error)) return (error as Error).message;
    throw error;
  }
  throw new Error("The assertion passed, but must fail");
}

/** The other errors come from a wrong call, or from a limit. */
export function isAssertionFailure(error: unknown): boolean {
  return !(error instanceof TypeError) && !(error instanceof RangeError);
}
