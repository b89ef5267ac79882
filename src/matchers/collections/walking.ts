import { mistake } from "../../core/mistakes.js";
import { grouped } from "../../report/printing/words.js";
import { shared } from "../../runtime/shared.js";
import { attempt, type Attempt } from "../../runtime/values.js";

/** Arrays, Sets, Maps and typed arrays know their size, and may be larger. */
export const MAX_MEMBERS = 5_000_000;

/** What each iterator or iterable gave, for the assertions that come after it is used up. */
const alreadyRead = shared("iterators", () => new WeakMap<object, Attempt<unknown[]>>());

/** The members of any iterable. One that a walk uses up keeps them, until it has new ones. */
export function walk(iterable: Iterable<unknown>, name: string): unknown[] {
  const members: unknown[] = [];
  let iterator: Iterator<unknown> | undefined;
  let read = attempt(() => drain((iterator = iterable[Symbol.iterator]()), members, name));
  const earlier = alreadyRead.get(iterable) ?? (iterator && alreadyRead.get(iterator));
  if (earlier && members.length === 0) {
    read = earlier;
  } else if (iterator && (read.threw || members.length > 0)) {
    if (isUsedUp(iterable, read)) alreadyRead.set(iterable, read).set(iterator, read);
    else alreadyRead.delete(iterable);
  }
  if (read.threw) throw read.error;
  return read.value;
}

/** Only a second walk, begun at once, tells an iterable that is used up from one emptied later. */
function isUsedUp(iterable: Iterable<unknown>, read: Attempt): boolean {
  const again = attempt(() => {
    const iterator = iterable[Symbol.iterator]();
    if (iterator.next().done) return true;
    iterator.return?.();
    return false;
  });
  return again.threw ? !read.threw : again.value;
}

function drain(iterator: Iterator<unknown>, members: unknown[], name: string): unknown[] {
  for (const member of { [Symbol.iterator]: () => iterator }) {
    if (members.push(member) > MAX_MEMBERS) {
      const limit = `more than ${grouped(MAX_MEMBERS)} members, and may be endless`;
      throw mistake(
        `The iterable given as ${name} has ${limit}. Assert on a part of it.`,
        RangeError,
      );
    }
  }
  return members;
}
