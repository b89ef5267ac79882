import type { MatcherFactory } from "../core/judging/matcher.js";

type MatcherName<Method> = Method extends `shouldNot${infer Name}`
  ? Uncapitalize<Name>
  : Method extends `should${infer Name}`
    ? Uncapitalize<Name>
    : never;

type BothPolarities<Name extends string> = `should${"" | "Not"}${Capitalize<Name>}`;

/**
 * The factories behind an interface of methods. It does not compile if a method is declared
 * without a factory, a factory is listed without its methods, or one polarity is missing.
 */
export type Table<Methods> = {
  readonly [Name in MatcherName<keyof Methods>]: BothPolarities<Name> extends keyof Methods
    ? MatcherFactory
    : never;
};
