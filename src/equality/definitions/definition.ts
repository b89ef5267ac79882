import { lineage, ownValue } from "../../runtime/values.js";
import { constructorOf } from "../classes.js";

/** What a type is, as far as assertions go. */
export interface TypeDefinition<T> {
  /** The data that is compared, hashed and diffed in the value's place. */
  readonly content: (value: T) => unknown;
  /** The value's text in messages. */
  readonly print?: (value: T) => string;
  /** Orders two values as a comparator of `sort` does, for the ordering and sorting matchers. */
  readonly compare?: (first: T, second: T) => number;
}

/** A definition as the engine holds it. */
export interface Definition<T = object> extends TypeDefinition<T> {
  readonly is?: (value: T) => boolean;
  /** The class that it is for, with its subclasses. */
  readonly prototype?: object;
  /** Members that the class must have. They are looked for once, and on no instance. */
  readonly marks?: readonly PropertyKey[];
  /** The names of the classes that it is for, with their subclasses. */
  readonly classNames?: readonly string[];
  /** What stands before the content in messages, where the class's own name would mislead. */
  readonly name?: (value: T) => string;
  /** Whether the class of one name in another window is the same class. */
  readonly spansRealms?: boolean;
}

/** A built-in definition, for the classes that have all of the members named. */
export function marked<T>(marks: string, definition: Definition<T>): Definition {
  return { ...definition, marks: marks.split(" ") } as unknown as Definition;
}

export function suitsClass({ marks = [], classNames }: Definition, prototype: object): boolean {
  const isNamed = (link: object): boolean =>
    [constructorOf(link)?.name, ownValue(link, Symbol.toStringTag)].some((name) =>
      classNames?.includes(name as string),
    );
  return (
    marks.every((mark) => mark in prototype) &&
    (!classNames || [...lineage(prototype)].some(isNamed))
  );
}

/** The content, and beside it any public fields that a subclass has added. */
export function withOwnFields(value: object, content: unknown): unknown {
  const added = Object.entries(value).filter(([key]) => !key.startsWith("_"));
  return added.length === 0 ? content : { ...Object.fromEntries(added), content };
}
