import { ownValue, type Indexed } from "../../runtime/values.js";
import { entriesOf } from "../entry.js";
import { firstMembers } from "../hidden/views.js";
import { marked, withOwnFields, type Definition } from "./definition.js";

interface Sized extends Iterable<unknown> {
  readonly size?: number;
}

type Entries = Iterable<[unknown, unknown]>;

const MAX_LAZY_MEMBERS = 1_000_000;
const immutable = (mark: string): string => `@@__IMMUTABLE_${mark}__@@`;

/** The containers of Immutable, MobX, Immer, Vue and lru-cache. */
export function stateTypes(): Definition[] {
  const asMap = (map: Entries): Map<unknown, unknown> => new Map(map);
  const asSet = (set: Iterable<unknown>): Set<unknown> => new Set(set);
  const isDraft = (value: object): boolean => Object.hasOwn(value, Symbol.for("immer-state"));
  return [
    marked<{ toObject(): object }>(`${immutable("RECORD")} toObject`, {
      content: (record) => withOwnFields(record, record.toObject()),
      name: (record) =>
        (record.constructor as { displayName?: string }).displayName ?? record.constructor.name,
    }),
    marked<Sized>(immutable("ITERABLE"), {
      is: ({ size }) => size !== Infinity,
      content: immutableContent,
      name: (collection) => `Immutable.${collection.constructor.name.replace(/Impl$/, "")}`,
    }),
    marked("isMobXObservableMap", { content: asMap, name: () => "ObservableMap" }),
    marked("isMobXObservableSet", { content: asSet, name: () => "ObservableSet" }),
    // One with a time to live has functions of its own, which no twin would equal.
    marked<Sized & Indexed>("purgeStale getRemainingTTL rentries", {
      content: (cache) => ({ entries: entriesOf(cache), max: cache.max, ttl: cache.ttl }),
      name: () => "LRUCache",
    }),
    marked("get set entries", { is: isDraft, content: asMap, name: () => "DraftMap" }),
    marked("add has entries", { is: isDraft, content: asSet, name: () => "DraftSet" }),
    marked<{ value: unknown }>("value", {
      is: (ref) => ownValue(ref, "__v_isRef") === true,
      content: ({ value }) => ({ value }),
      name: () => "Ref",
    }),
  ];
}

function immutableContent(collection: Sized): unknown {
  // A lazy sequence has no size, and may have no end.
  const members = firstMembers(collection, collection.size ?? MAX_LAZY_MEMBERS);
  if (collection.size === undefined && members.length === MAX_LAZY_MEMBERS) {
    throw new RangeError("the sequence may be endless");
  }
  const isOrdered = immutable("ORDERED") in collection || immutable("SEQ") in collection;
  if (!(immutable("KEYED") in collection)) return isOrdered ? members : new Set(members);
  return isOrdered ? entriesOf(members) : new Map(members as Entries);
}
