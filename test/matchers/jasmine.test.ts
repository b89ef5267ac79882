import test from "ava";
import jasmineCore from "jasmine-core";
import { contain, equal, matchFields } from "../../src/index.js";
import { checkVerdicts, plainMessage } from "../support/verdicts.js";

const { jasmine } = jasmineCore;

test("Jasmine's matchers are honoured in values, members and patterns", (t) => {
  const rows = [
    [jasmine.any(Number), 1, "1"],
    [jasmine.stringMatching(/^k/), "kim", "lee"],
    [jasmine.objectContaining({ id: jasmine.truthy() }), { id: 1, more: 1 }, { id: 0 }],
    [jasmine.arrayContaining([{ id: 1 }]), [{ id: 1 }, 2], [{ id: 2 }]],
    [jasmine.setContaining(new Set([1])), new Set([1, 2]), new Set([2])],
  ];
  for (const [matcher, met, unmet] of rows) {
    checkVerdicts(t, equal(matcher), { passes: [met], fails: [unmet] });
    checkVerdicts(t, contain(matcher), { passes: [[unmet, met]], fails: [[unmet]] });
    checkVerdicts(t, matchFields({ a: matcher }), { passes: [{ a: met }], fails: [{ a: unmet }] });
  }
  t.regex(plainMessage(t, { a: "1" }, equal({ a: jasmine.any(Number) })), /jasmine\.any\(Number\)/);
});
