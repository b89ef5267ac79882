import { differ, loop, pair, same, twice } from "./fixtures.js";

export default [
  differ("cycle/self-values: loops with different data", pair(loop, 1, 2)),
  differ("cycle/vs-finite: a loop is not a finite chain", () => [
    loop(1),
    { n: 1, self: { n: 1, self: null } },
  ]),
  differ(
    "cycle/back-edge-target: back edges lead to different data",
    pair(
      (toRoot) => {
        const r = { n: 1, kid: { n: 2 } };
        r.kid.up = toRoot ? r : r.kid;
        return r;
      },
      true,
      false,
    ),
  ),
  same(
    "cycle/set: sets that hold themselves",
    twice(() => {
      const s = new Set([1]);
      return s.add(s);
    }),
  ),
  same(
    "cycle/map: maps that hold themselves",
    twice(() => {
      const m = new Map();
      return m.set("me", m);
    }),
  ),
  same("cycle/shared-crosswise: one object sits on both sides in different places", () => {
    const s = [0];
    return [
      { p: s, q: [0] },
      { p: [0], q: s },
    ];
  }),
  differ(
    "cycle/failed-try-forgotten: a pair that failed during Set matching must not be remembered as equal",
    () => {
      const p = { n: 1 },
        q = { n: 2 };
      return [
        [new Set([p, { n: 2 }]), p],
        [new Set([q, { n: 1 }]), q],
      ];
    },
  ),
];
