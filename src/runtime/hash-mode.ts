// V8 copies a prototype's whole table for each property that is added, unless the table is a hash.
// That made installing ten times as slow. Other engines see no effect of these two functions.

/** Reserves a name for a method. Giving it other attributes then turns the table into a hash. */
export function prepareHashMode(prototype: object, name: string): void {
  Object.defineProperty(prototype, name, { configurable: true });
}

/** Brings back the table that is quicker to read, which the user's own code relies on. */
export function leaveHashMode(prototype: object): void {
  // A prototype that is in use only needs a new class, and listing an instance's keys is a use.
  const Heir = Object.assign(function (): void {}, { prototype });
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  for (const _key in Reflect.construct(Heir, [])) break;
}
