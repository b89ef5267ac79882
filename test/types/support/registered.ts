interface BuiltIns {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  array: unknown[];
  set: Set<unknown>;
  map: Map<unknown, unknown>;
}

/** The names of the built-ins that have methods of their own in this program. */
export type Registered = {
  [Name in keyof BuiltIns]: [keyof BuiltIns[Name] & `should${string}`] extends [never]
    ? never
    : Name;
}[keyof BuiltIns];
