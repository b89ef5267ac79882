import { differ, loop, pair, range, same, told, twice } from "./fixtures.js";

const ring = (...values) => {
  const nodes = values.map((n) => ({ n }));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
  return nodes[0];
};
/** Every member holds the Set of all of them. */
const club = (names) => {
  const all = new Set();
  for (const name of names) all.add({ name, all });
  return all;
};
/** A loop that differs too far down for the hash to see, so that only a trial tells. */
const longRing = (last) => ring(...range(40, () => 0), last);
const wide = (n) => [...range(100, (id) => ({ id })), { n }];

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

  same("cycle/unrolled: a loop equals the same loop, unrolled", () => [ring(1), ring(1, 1, 1)]),
  same(
    "cycle/coprime: rings of 7 and 11 equal nodes",
    pair((size) => ring(...range(size, () => 0)), 7, 11),
  ),
  differ("cycle/late: a difference after many turns of the shorter ring", () => [
    ring(0),
    longRing(1),
  ]),
  differ("cycle/rotated: the starting point counts", () => [ring(1, 2), ring(2, 1)]),
  ...told(
    "cycle/array: lists that hold themselves",
    (n) => {
      const list = [n];
      list.unshift(list);
      return list;
    },
    1,
    2,
  ),
  ...told(
    "cycle/map-key: a Map that is its own key",
    (n) => {
      const map = new Map();
      return map.set(map, n);
    },
    1,
    2,
  ),
  same(
    "cycle/club: members that hold their Set, reordered",
    pair(club, [1, 2, 3, 3], [3, 2, 3, 1]),
  ),
  differ("cycle/club-counts: twins still pair one to one", pair(club, [1, 2, 2], [1, 1, 2])),
  same(
    "cycle/colliding: members that hash alike find their partners",
    pair((ends) => new Set(ends.map(longRing)), [1, 2, 3], [3, 1, 2]),
  ),
  differ(
    "cycle/colliding-other: a collision makes nothing equal",
    pair((ends) => new Set(ends.map(longRing)), [1, 2, 2], [1, 1, 2]),
  ),
  ...[false, true].map((isFirst) =>
    differ(
      `cycle/failed-deep-try ${isFirst ? "before" : "after"}: what a failed trial assumed is forgotten`,
      () => {
        const [p, q] = [longRing(1), longRing(2)];
        const sides = [
          [new Set([p, longRing(2)]), p.next],
          [new Set([q, longRing(1)]), q.next],
        ];
        return isFirst ? sides : sides.map((side) => side.reverse());
      },
    ),
  ),
  same("cycle/sharing: sharing is not content", () => {
    const both = wide(1);
    return [
      [both, both],
      [wide(1), wide(1)],
    ];
  }),
  ...[0, 1, 2].map((at) =>
    differ(`cycle/partner ${at}: one object meets several partners`, () => {
      const all = wide(1);
      return [[all, all, all], range(3, (index) => wide(index === at ? 2 : 1))];
    }),
  ),
];
