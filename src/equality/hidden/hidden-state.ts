import { isOwnGetter } from "../../runtime/values.js";
import { ERROR_FIELDS, type ClassFacts, type Kind } from "../classes.js";
import { ClassState, type Reach } from "./class-state.js";
import { UNKNOWN } from "./stores.js";
import { viewKeysOf, type View } from "./views.js";

/** The state of one instance that no visible key shows, and the ways to see it. */
export interface HiddenState {
  readonly views: readonly View[];
  /** The getters that stand as fields where the instance meets a literal, or is printed. */
  readonly shownGetters: readonly string[];
  /** All that is hidden. */
  readonly fields: readonly string[];
}

interface Study {
  readonly state: ClassState;
  readonly views: readonly View[];
  /** The hidden state of an instance with no slot: with visible keys, and without. */
  readonly usual: readonly [HiddenState | undefined, HiddenState | undefined];
}

/** The other kinds have such properties of their own, or too many indices to list. */
const KINDS_WITH_SLOTS: ReadonlySet<Kind> = new Set(["record", "error", "map", "set", "date"]);

const studies = new WeakMap<ClassFacts, Study>();
const OWN_GETTER: Reach = {
  reads: new Map(),
  escapes: true,
  advances: false,
  installs: false,
  isNative: false,
};

/** `undefined` if all the state is visible. */
export function hiddenStateOf(
  value: object,
  facts: ClassFacts,
  looksEmpty: boolean,
): HiddenState | undefined {
  const slots = KINDS_WITH_SLOTS.has(facts.kind) ? slotsOf(value, facts) : [];
  // Most classes have keys and no view, and their source is never read.
  if (!looksEmpty && slots.length === 0 && !facts.mayHaveViews) return undefined;
  const study = studyOf(facts);
  if (slots.length === 0) return study.usual[Number(looksEmpty)];
  const ownGetters = slots
    .filter((key) => typeof key === "string" && isOwnGetter(value, key))
    .map((key): View => ({
      form: "getter",
      key,
      reach: OWN_GETTER,
      readsField: false,
      isByClass: false,
    }));
  return select(facts, study.state, [...study.views, ...ownGetters], looksEmpty, slots);
}

/** Whether these views are enough to call two instances without a visible key equal. */
export function isRevealedBy({ fields }: HiddenState, views: readonly View[]): boolean {
  return (
    views.some(({ form, reach }) => form === "getter" && reach !== OWN_GETTER) ||
    fields.every((field) => views.some(({ reach }) => reach.reads.get(field)))
  );
}

/** Whether an instance with visible keys, and no slot, has hidden state that can be seen. */
export function hidesBesideKeys(facts: ClassFacts): boolean {
  return facts.mayHaveViews && studyOf(facts).usual[0] !== undefined;
}

function studyOf(facts: ClassFacts): Study {
  let study = studies.get(facts);
  if (!study) studies.set(facts, (study = studyAnew(facts)));
  return study;
}

function studyAnew(facts: ClassFacts): Study {
  const state = new ClassState(facts.below);
  const views = viewKeysOf(facts)
    .map(([key, form]): View => {
      const reach = state.reachOf(key);
      const readsField = [...reach.reads.keys()].some((name) => state.fields.has(name));
      const mayReach = reach.escapes && (state.fields.size > 0 || facts.isNative);
      return { key, form, reach, readsField, isByClass: readsField || mayReach || reach.isNative };
    })
    // A platform keeps its internals behind getters with symbol keys, which only hand the instance on.
    .filter(
      ({ form, key, reach, readsField }) =>
        !reach.advances && (readsField || form !== "getter" || typeof key === "string"),
    );
  const usual = [
    select(facts, state, views, false, []),
    select(facts, state, views, true, []),
  ] as const;
  return { state, views, usual };
}

function select(
  facts: ClassFacts,
  state: ClassState,
  candidates: readonly View[],
  looksEmpty: boolean,
  slots: readonly PropertyKey[],
): HiddenState | undefined {
  const slotNames = slots.map((key) => `.${String(key)}`);
  const mayRun = ({ reach, readsField }: View): boolean =>
    !reach.installs || readsField || looksEmpty || state.hasPrivateFields;
  const views = candidates
    .filter(mayRun)
    .filter(
      ({ isByClass, form, reach }) =>
        isByClass ||
        slotNames.some((name) => reach.reads.has(name)) ||
        (reach.escapes &&
          (slots.length > 0 || (looksEmpty && (form === "getter" || facts.kind === "record")))),
    );
  const isCompiled = (field: string): boolean =>
    !field.startsWith(".") && views.some(({ reach }) => reach.reads.has(field));
  const declared = [...state.fields];
  const showsGetters = looksEmpty || state.hasPrivateFields || declared.some(isCompiled);
  const shownGetters = showsGetters ? facts.getters : [];
  // A compiled `#field` may be a slot under a name that its source does not show.
  const unnamed = slotNames.filter((name) => !state.fields.has(name));
  const isExplained = unnamed.every((name) => name.startsWith(".__private_"));
  const fields = [
    ...declared,
    ...(isExplained ? [] : unnamed),
    ...(facts.isNative ? [UNKNOWN] : []),
  ];
  const matters = views.length + shownGetters.length > 0 || (looksEmpty && fields.length > 0);
  return matters ? { views, shownGetters, fields } : undefined;
}

/** The own properties that are not enumerable, beyond those of every array or error. */
function slotsOf(value: object, { kind }: ClassFacts): PropertyKey[] {
  const [names, symbols] = [Object.getOwnPropertyNames(value), Object.getOwnPropertySymbols(value)];
  if (symbols.length === 0 && names.length === Object.keys(value).length) return symbols;
  return [...names, ...symbols].filter(
    (key) =>
      !Object.prototype.propertyIsEnumerable.call(value, key) &&
      (key !== "length" || !Array.isArray(value)) &&
      (kind !== "error" || (key !== "stack" && !ERROR_FIELDS.includes(key as string))),
  );
}
