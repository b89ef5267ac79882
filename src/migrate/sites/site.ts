import type { CallExpression, Node } from "@babel/types";
import type { LibraryName } from "../libraries.js";
import type { Source } from "../syntax/source.js";
import { endOf, keyOf, parentOf, startOf } from "../syntax/tree.js";
import { Value } from "../syntax/value.js";

/** One link of a chain, such as `.to` or `.equal(1)`. */
export interface Word {
  readonly name: string;
  /** `undefined` if it is not called. */
  readonly args?: Value[];
  readonly call?: CallExpression;
  /** What stands between the link before it and its name. */
  readonly gap: string;
}

/** An assertion of another library. */
export interface Site {
  readonly node: Node;
  readonly library: LibraryName;
  readonly subject: Value;
  readonly words: readonly Word[];
  readonly description?: Value;
  /** The call whose brackets hold the subject alone, as in `expect(subject)`. */
  readonly opening?: CallExpression;
  /** Whether it is written `subject.should`, which fails on `null` and `undefined`. */
  readonly isGetter?: boolean;
  /** The `value` of `value?.should`, without which the assertion does not run. */
  readonly condition?: Node;
}

/** An assertion that stays, whatever its words are. */
export interface Refusal {
  readonly node: Node;
  readonly reason: string;
  readonly isGetter?: boolean;
}

export const argumentsOf = (call: CallExpression, source: Source): Value[] =>
  call.arguments.map((node) => new Value(node, source));

export interface Chain {
  readonly node: Node;
  readonly words: Word[];
}

/** The links that follow a node, and the node that holds them all. */
export function chainFrom(head: Node, source: Source): Chain {
  const words: Word[] = [];
  let node = head;
  for (let link = parentOf(node); "object" in link && link.object === node; link = parentOf(node)) {
    const after = parentOf(link);
    const isCalled =
      after.type.endsWith("CallExpression") && "callee" in after && after.callee === link;
    const call = isCalled ? (after as CallExpression) : undefined;
    words.push({
      name: keyOf(link) ?? "a computed word",
      gap: source.text.slice(endOf(node), startOf("property" in link ? link.property : link)),
      args: call && argumentsOf(call, source),
      call,
    });
    node = call ?? link;
  }
  return { node, words };
}
