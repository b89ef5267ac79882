import test from "ava";
import { Window } from "happy-dom";
import Immutable from "immutable";
import { LRUCache } from "lru-cache";
import { observable } from "mobx";
import {
  beIn,
  beginWith,
  beSubsetOf,
  contain,
  containAll,
  containAllKeys,
  containAllValues,
  containAny,
  containAnyOfKeys,
  containAnyOfValues,
  containExactlyInAnyOrder,
  containExactlyInOrder,
  containKey,
  containValue,
  haveSize,
  matchElements,
  that,
} from "../../src/index.js";
import { lines, messageOf } from "../support/failures.js";
import { checkMistake, checkVerdicts, negatedMessage, plainMessage } from "../support/verdicts.js";

const filled = (collection, entries, method = "set") => {
  for (const [key, value] of entries) collection[method](key, value);
  return collection;
};

/** The usual cache of an application: reading a key moves it to the end. */
class RecentFirst extends Map {
  get(key) {
    const value = super.get(key);
    if (super.delete(key)) this.set(key, value);
    return value;
  }
  has(key) {
    return this.get(key) !== undefined;
  }
}

const happyDom = new Window();
const MAKERS = {
  Headers: (entries) => new Headers(entries),
  "happy-dom's Headers": (entries) => new happyDom.Headers(entries),
  URLSearchParams: (entries) => new URLSearchParams(entries),
  FormData: (entries) => filled(new FormData(), entries, "append"),
  "an Immutable map": (entries) => Immutable.Map(entries),
  "a MobX map": (entries) => observable.map(entries),
  "an LRU cache": (entries) => filled(new LRUCache({ max: 9 }), entries),
  "a subclass of Map": (entries) => new RecentFirst(entries),
};
const QUESTIONS = [
  containKey("a"),
  containKey(beginWith("a")),
  containAllKeys(["a"]),
  containAnyOfKeys(["z", "a"]),
  containValue("b"),
  containAllValues(["b"]),
  containAnyOfValues(["z", "b"]),
  contain("a", "b"),
  contain("a", beginWith("b")),
  containAll([["a", "b"]]),
  containAny([["a", "b"]]),
];

for (const [name, make] of Object.entries(MAKERS)) {
  test(`${name} has the Map matchers`, (t) => {
    const [passes, fails] = [
      [
        make([
          ["x", "y"],
          ["a", "b"],
        ]),
      ],
      [make([["b", "a"]]), make([])],
    ];
    for (const matcher of QUESTIONS) checkVerdicts(t, matcher, { passes, fails });
    checkVerdicts(t, containKey("not a name"), { fails });
    checkVerdicts(t, containKey(["b"]), { fails });
  });

  test(`get finds a key of ${name}, and no look-up changes it`, (t) => {
    const subject = make([
      ["a", "b"],
      ["sort", "up"],
      ["x", "y"],
    ]);
    const before = [...subject];
    t.is(that(subject).get("sort").value, "up");
    t.is(that(subject).get("a").value, "b");
    t.regex(
      messageOf(t, () => that(subject, "it").get("z")),
      /^it should have the key "z"/,
    );
    for (const matcher of QUESTIONS) that(subject).should(matcher);
    t.deepEqual([...subject], before);
  });

  if (make([]) instanceof Map) continue;

  test(`${name} keeps its pairs, positions and fields`, (t) => {
    const subject = make([["a", "b"]]);
    for (const matcher of [contain(["a", "b"]), containExactlyInOrder([["a", "b"]]), haveSize(1)]) {
      checkVerdicts(t, matcher, { passes: [subject], fails: [make([])] });
    }
    t.deepEqual(that(subject).get(0).value, ["a", "b"]);
    t.is(that(subject).get("has").value, subject.has);
  });

  test(`a key or a value of ${name} is no member`, (t) => {
    const subject = make([["a", "b"]]);
    checkMistake(t, subject, () => contain("a"), TypeError, /containKey|\[name, value\]/);
    checkMistake(t, subject, () => containAny(["b"]), TypeError, /containValue|\[name, value\]/);
    checkMistake(t, "a", () => beIn(subject), TypeError, /^"a" is a key .* use containKey/);
  });
}

test("a look-up does not renew an entry that expires", (t) => {
  const perf = { time: 1, now: () => perf.time };
  const options = { ttl: 100, ttlResolution: 0, updateAgeOnHas: true, updateAgeOnGet: true, perf };
  const cache = new LRUCache({ max: 9, ...options }).set("a", "b");
  perf.time += 60;
  for (const matcher of QUESTIONS) that(cache).should(matcher).get("a");
  t.is(cache.getRemainingTTL("a"), 40);
});

test("a field or a position comes before a key, except on a Map", (t) => {
  t.is(that(new URLSearchParams("size=9")).get("size").value, 1);
  t.deepEqual(that(Immutable.Map([[0, "a"]])).get(0).value, [0, "a"]);
  t.is(that(Immutable.Map([[7, "a"]])).get(7).value, "a");
  t.is(that(new Map([["size", 9]])).get("size").value, 9);
});

test("a header has its name in any case, and a parameter does not", (t) => {
  const entry = ["X-TOKEN", "1"];
  const passes = [new Headers({ "X-Token": "1" }), new happyDom.Headers({ "X-Token": "1" })];
  const fails = [new URLSearchParams("x-token=1"), new Headers({ other: "1" })];
  for (const matcher of [
    containKey("X-TOKEN"),
    containAllKeys(["X-TOKEN", "x-token"]),
    contain(...entry),
    contain(entry),
    ...[containAll, beSubsetOf, containExactlyInAnyOrder, matchElements].map((of) => of([entry])),
  ]) {
    checkVerdicts(t, matcher, { passes, fails });
  }
  checkVerdicts(t, beIn(passes[0]), { passes: [entry], fails: [["X-TOKEN", "2"]] });
  t.is(that(passes[0]).get("X-TOKEN").value, "1");
});

test("a repeated name has each of its values, and get gives the first", (t) => {
  const params = new URLSearchParams("a=1&a=2");
  that(params)
    .shouldContain("a", "2")
    .shouldNotContain("a", "3")
    .shouldContainAllValues(["2", "1"]);
  that(params).shouldNotContainAllKeys([beginWith("a"), beginWith("a")]);
  t.is(that(params).get("a").value, "1");
});

test("lists and sets with the methods of a map are not keyed", (t) => {
  const cannotJudge = [Immutable.List([["a", "b"]]), Immutable.Set(["a"]), new WeakMap(), null];
  checkVerdicts(t, containKey(0), { cannotJudge });
  checkVerdicts(t, containValue("b"), { cannotJudge });
  checkVerdicts(t, contain("a"), { passes: [Immutable.List(["a"]), Immutable.Set(["a"])] });
});

test("the messages about keyed collections", (t) => {
  t.is(
    plainMessage(t, new Headers({ accept: "text/html" }), contain("Accept", "text/css")),
    lines(
      'it should contain "Accept" => "text/css", but has another value under that key',
      '  expected: "text/css"',
      '  but was:  "text/html"',
      '  differs at index 5: "h", not "c"',
    ),
  );
  const form = MAKERS.FormData([["password", "x"]]);
  t.regex(negatedMessage(t, form, containValue("x")), /but has it under the key "password"\n/);
  checkMistake(
    t,
    form,
    () => contain("password"),
    TypeError,
    '"password" is a key of a collection whose members are [key, value] entries: use containKey on the collection',
  );
  checkVerdicts(t, contain("absent"), { fails: [form] });
});
