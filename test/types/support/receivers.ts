import "clearshould/register";
import "clearshould/register/object";
import type * as library from "clearshould";

export declare const theLibrary: typeof library;
export declare const someSubject: library.That<any>;
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export declare const someObject: Object;
export declare const someString: string;
export declare const someNumber: number;
export declare const someBigInt: bigint;
export declare const someBoolean: boolean;
export declare const someDate: Date;
export declare const someArray: readonly string[];
export declare const someSet: ReadonlySet<string>;
export declare const someMap: ReadonlyMap<string, string>;
