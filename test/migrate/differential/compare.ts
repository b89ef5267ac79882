import test from "ava";
import * as clearshould from "../../../src/index.js";
import { convert } from "../../../src/migrate/convert.js";
import { Refusal, type Pairs } from "./values.js";

/** The widest line that any summary suggests. A narrower one can only let less pass. */
const LOOSEST = { ignoreClass: true, ignoreUndefined: true };

// A failure's place and layout play no part here, and would take most of the time.
Error.stackTraceLimit = 0;
clearshould.configure({ render: () => "failed" });

export interface Original {
  /** The lines that load it. */
  header: string;
  modules: Record<string, unknown>;
}

function load(text, modules) {
  const require = (name) => ({ clearshould, ...modules })[name];
  return new Function("require", "Refusal", `${text}\nreturn check;`)(require, Refusal);
}

async function passes(check, make, equality?) {
  clearshould.configure({ equality });
  try {
    await check(...make());
    return true;
  } catch {
    return false;
  }
}

/** Runs a line on each pair before and after conversion, with and without the project options. */
async function verdictsOf({ header, modules }: Original, line: string, pairs: Pairs) {
  const before = `${header}\nasync function check(x, y) {\n  ${line};\n}`;
  const { text, notes, options } = convert(before, "line.cjs");
  const [original, converted] = [load(before, modules), load(text, modules)];
  const suggested = Object.fromEntries([...options].map((option) => [option, true]));
  const found = { text, notes, weakened: [], kept: 0, failed: 0 };
  for (const make of pairs) {
    if (await passes(original, make)) {
      if (await passes(converted, make, suggested)) found.kept++;
    } else if ((await passes(converted, make)) || (await passes(converted, make, LOOSEST))) {
      found.weakened.push(make());
    } else {
      found.failed++;
    }
  }
  return found;
}

/** One test for each line: it is converted, is never weaker, and still tells right from wrong. */
export function compare(original: Original, pairs: Pairs, lines: string) {
  for (const line of lines.trim().split(/\s*\n\s*/)) {
    test.serial(line, async (t) => {
      const { text, notes, weakened, kept, failed } = await verdictsOf(original, line, pairs);
      t.deepEqual(notes, []);
      t.deepEqual(weakened, [], text);
      t.true(kept > 0 && failed > 0, text);
    });
  }
}
