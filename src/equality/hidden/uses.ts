import { groupEnd, isName, type Tokens } from "./tokens.js";

/** A call that is given the instance, which is how a WeakMap or a compiled `#field` is reached. */
export interface Handover {
  /** Such as `secrets.get` or `__privateGet`. */
  readonly callee: string;
  /** The WeakMap or the field's variable, if the call names one; for `f(this, "x")`, `.x`. */
  readonly store: string | undefined;
}

/** What one function does with its instance. */
export interface Uses {
  /** Each `.member`, `#field` and store that it reads, and whether as a whole rather than a part. */
  readonly reads: Map<string, boolean>;
  readonly handovers: Handover[];
  /** Whether the instance goes where this code does not show, as in `format(this)` or `this[key]`. */
  escapes: boolean;
  /** Whether it hands out the next of something, so that running it would change the subject. */
  advances: boolean;
}

const ADVANCE = /^(?:\+\+|--|[+-]=) |^\. (?:pop|shift) \(/;
const HANDS_OUT = /\b(?:return|yield)$/;
const HANDS_OUT_NEXT = /^(?:return|yield) (?:\+\+|--)$/;

export function usesIn(tokens: Tokens): Uses {
  const uses: Uses = { reads: new Map(), handovers: [], escapes: false, advances: false };
  const isSelf = selfNames(tokens);
  const read = (name: string, start: number, end: number): void => {
    const after = `${tokens.slice(end + 1, end + 4).join(" ")} `;
    const before = tokens.slice(Math.max(0, start - 2), start).join(" ");
    const isPart = /^\??\. \S+ (?!\()/.test(after) || before === "} =";
    uses.reads.set(name, uses.reads.get(name) || !isPart);
    uses.advances ||= HANDS_OUT.test(before) ? ADVANCE.test(after) : HANDS_OUT_NEXT.test(before);
  };
  for (const [at, token] of tokens.entries()) {
    const isMember = /^\??\.$/.test(tokens[at + 1] ?? "") && isName(tokens[at + 2]);
    const name = tokens[at + 2] as string;
    if (isMember && name.startsWith("#")) read(name, at, at + 2);
    else if (isMember && token === "super") read(`super.${name}`, at, at + 2);
    else if (!isSelf.has(token) || tokens[at - 1] === ".") continue;
    else if (isMember) read(`.${name}`, at, at + 2);
    else {
      uses.escapes = true;
      const open = groupEnd(tokens, at, -1);
      const handover = handoverAt(tokens, at, open);
      if (handover) uses.handovers.push(handover);
      const start = open - (handover?.callee.includes(".") ? 3 : 1);
      if (handover?.store) read(handover.store, start, groupEnd(tokens, at, 1));
    }
  }
  return uses;
}

/** `this`, and the variables that compilers keep it in. */
function selfNames(tokens: Tokens): Set<string> {
  const isAlias = (token: string, at: number): boolean =>
    /^_this\d*$/.test(token) ||
    (tokens[at + 1] === "=" &&
      tokens[at - 1] !== "." &&
      isName(token) &&
      /^(?:this [,;)]|\S+ \. (?:call|apply) \( this)/.test(tokens.slice(at + 2, at + 7).join(" ")));
  return new Set(["this", ...tokens.filter(isAlias)]);
}

function handoverAt(tokens: Tokens, at: number, open: number): Handover | undefined {
  const isArgument = "(,".includes(tokens[at - 1] ?? " ") && ",)".includes(tokens[at + 1] ?? " ");
  if (tokens[open] !== "(" || !isArgument) return undefined;
  // A call through a module reads `(0, helpers.get)(this)`.
  const last = tokens[open - 1] === ")" ? open - 2 : open - 1;
  if (!isName(tokens[last]) || /^(?:return|if|while)$/.test(tokens[last])) return undefined;
  const owner = tokens[last - 1] === "." && last === open - 1 ? tokens[last - 2] : undefined;
  const callee = owner ? `${owner}.${tokens[last]}` : tokens[last];
  if (/\.(?:get|set|has|add)$/.test(callee) && at === open + 1) return { callee, store: owner };
  const beside = at === open + 1 ? at + 2 : open + 1;
  const other = (at === open + 1 && tokens[at + 1] === ")" ? "" : tokens[beside]) ?? "";
  if (!",)".includes(tokens[beside + 1] ?? " ")) return { callee, store: undefined };
  if (/^["']/.test(other)) return { callee, store: `.${other.slice(1, -1)}` };
  return { callee, store: isName(other) ? other : undefined };
}
