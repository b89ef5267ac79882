import { createPublicKey, createSecretKey, generateKeyPairSync } from "node:crypto";
import { BlockList, SocketAddress } from "node:net";
import { MIMEType } from "node:util";
import { Temporal } from "@js-temporal/polyfill";
import test from "ava";
import Big from "big.js";
import { Decimal128, Long, ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { createDraft, enableMapSet } from "immer";
import * as Immutable from "immutable";
import { LRUCache } from "lru-cache";
import { DateTime, Duration } from "luxon";
import { makeAutoObservable, observable } from "mobx";
import moment from "moment";
import { createElement, Fragment, memo } from "react";
import { computed, effect, ref, shallowRef } from "vue";
import { z } from "zod";
import { equal, print } from "../../src/index.js";
import { plainMessage } from "../support/verdicts.js";
import { differ, same, told, twice } from "./cases/fixtures.js";
import { areEqual } from "./outcome.js";
import { testCases } from "./questions.js";

enableMapSet();
const Size = Immutable.Record({ width: 0 }, "Size");
const Badge = memo(() => null);
const keys = [1, 2].map(() => generateKeyPairSync("ed25519"));
class Counter {
  constructor(public n) {
    makeAutoObservable(this);
  }
  get next() {
    return this.n + 1;
  }
}
class Weight extends Big {}
const filled = (collection, method, ...args) => (collection[method](...args), collection);

/** How to make a value from 1 or 2, and a use of it that must change nothing. */
const VALUES = {
  "luxon DateTime": [
    (n) => DateTime.utc(2024, n),
    (time) => [time.weekNumber, time.toFormat("DDDD")],
  ],
  "luxon zone": [(n) => DateTime.fromMillis(0, { zone: `Europe/${["Oslo", "Rome"][n - 1]}` })],
  "luxon locale": [(n) => DateTime.utc(2024).setLocale(["de", "fr"][n - 1])],
  "luxon invalid": [(n) => DateTime.invalid(`reason ${n}`)],
  "luxon Duration": [(n) => Duration.fromObject({ days: n }), (span) => span.toHuman()],
  moment: [(n) => moment.utc(n), (time) => time.format("LLLL")],
  "moment offset": [(n) => moment.utc(0).utcOffset(60 * n)],
  "moment duration": [(n) => moment.duration(n, "days"), (span) => span.humanize()],
  dayjs: [(n) => dayjs(n), (time) => time.format()],
  "Temporal.PlainTime": [(n) => new Temporal.PlainTime(n), String],
  "Temporal.PlainYearMonth": [
    (n) => new Temporal.PlainYearMonth(2024, n),
    (month) => month.daysInMonth,
  ],
  "decimal.js": [(n) => new Decimal(n).div(3), String],
  "big.js": [(n) => new Big(n), String],
  ObjectId: [(n) => new ObjectId(String(n).repeat(24)), String],
  Decimal128: [(n) => new Decimal128(`1.${n}`), String],
  Long: [(n) => Long.fromInt(n), String],
  "Immutable List": [(n) => Immutable.List([0, n]).shift(), (list) => list.hashCode()],
  "Immutable Map": [(n) => Immutable.fromJS({ a: { b: [n] } }), (map) => map.hashCode()],
  "Immutable Set": [(n) => Immutable.Set([{ n }]), (set) => set.hashCode()],
  "Immutable OrderedSet": [(n) => Immutable.OrderedSet([n, 3 - n])],
  "Immutable Stack": [(n) => Immutable.Stack([n])],
  "Immutable Seq": [(n) => Immutable.Seq([0, n]).filter(Boolean), (seq) => seq.cacheResult()],
  "Immutable keyed Seq": [(n) => Immutable.Seq(n === 1 ? { a: 0, b: 0 } : { b: 0, a: 0 })],
  "Immutable Set's Seq": [(n) => Immutable.Seq.Set([n, 3 - n])],
  "Immutable endless Range": [(n) => Immutable.Range(n, Infinity)],
  "Immutable Record": [(n) => Size({ width: n }), (size) => size.hashCode()],
  "MobX map": [(n) => observable.map({ a: { n } }), (map) => map.has("b")],
  "MobX set": [(n) => observable.set([n])],
  "MobX store": [(n) => new Counter(n), (counter) => counter.next],
  "Vue ref": [(n) => ref({ n }), (one) => effect(() => one.value)],
  "Vue shallowRef": [(n) => shallowRef(n)],
  "Vue computed": [(n) => computed(() => n), (one) => one.value],
  "Immer draft": [(n) => createDraft({ list: [{ n }] }), (draft) => draft.list[0]],
  "Immer Map draft": [(n) => createDraft(new Map([["a", { n }]])), (draft) => draft.get("a")],
  "Immer Set draft": [(n) => createDraft(new Set([{ n }])), (draft) => [...draft]],
  "LRU cache": [(n) => new LRUCache({ max: 3 }).set("a", { n }), (cache) => cache.get("a")],
  ZodError: [(n) => z.number().min(n).safeParse(0).error],
  "LRU cache with a time to live": [(n) => new LRUCache({ max: 3, ttl: 1e7 }).set("a", n)],
  "field of a FormData": [(n) => Object.assign(new FormData(), { n })],
  "subclass of a decimal": [(n) => Object.assign(new Weight(1), { unit: n })],
  "sign of a decimal zero": [(n) => new Decimal(n === 1 ? "0" : "-0")],
  "React element": [
    (n) => createElement(Badge, { style: { n } }),
    (one) => createElement("p", null, one),
  ],
  "React children": [
    (n) => createElement(Fragment, null, "a", createElement("b", { key: "k" }, n)),
  ],
  FormData: [(n) => filled(new FormData(), "append", "a", n), (form) => [...form]],
  "secret key": [(n) => createSecretKey(Buffer.of(n)), (key) => key.symmetricKeySize],
  "public key": [(n) => createPublicKey(keys[n - 1].privateKey), (key) => key.asymmetricKeyType],
  "Intl.Collator": [(n) => new Intl.Collator("en", { numeric: n === 1 }), (one) => one.compare],
  "Intl.DateTimeFormat": [
    (n) => new Intl.DateTimeFormat(["de", "fr"][n - 1]),
    (one) => one.format(0),
  ],
  "Intl.ListFormat": [(n) => new Intl.ListFormat(["de", "fr"][n - 1])],
  MIMEType: [(n) => new MIMEType(`text/plain;v=${n}`), (type) => type.params.get("v")],
  MIMEParams: [(n) => new MIMEType(`text/plain;v=${n}`).params, String],
  SocketAddress: [(n) => new SocketAddress({ port: n }), (address) => address.address],
  BlockList: [
    (n) => filled(new BlockList(), "addSubnet", "127.0.0.0", 8 * n),
    (list) => list.rules,
  ],
  Event: [(n) => new Event("save", { cancelable: n === 1 })],
  "subclass of Event": [(n) => Object.assign(new Event("save"), { n })],
};

testCases(test, [
  ...Object.entries(VALUES).flatMap(([name, [make, use]]) => [
    ...told(name, make, 1, 2),
    ...(use
      ? [
          same(`${name}, one of them used`, () =>
            [make(1), make(1)].map((one, at) => (at || use(one), one)),
          ),
        ]
      : []),
  ]),
  same("an Immutable Map in another order", () => [
    Immutable.Map({ a: 1, b: 2 }),
    Immutable.Map({ b: 2, a: 1 }),
  ]),
  same("a moment from text and from a number", () => [moment.utc("1970-01-01"), moment.utc(0)]),
  same("a luxon Duration with a unit of zero", () =>
    [{ days: 1 }, { days: 1, hours: 0 }].map((units) => Duration.fromObject(units)),
  ),
  same("a moment duration in other units", () => [
    moment.duration(1, "h"),
    moment.duration(60, "m"),
  ]),
  same(
    "an invalid moment",
    twice(() => moment.invalid()),
  ),
  differ("an Immutable List and an array", () => [Immutable.List([1]), [1]]),
  differ("two kinds of Record", () => [Size(), Immutable.Record({ width: 0 }, "Size")()]),
  differ("two private keys", () => keys.map(({ privateKey }) => privateKey)),
]);

for (const [name, [make]] of Object.entries(VALUES)) {
  test(`${name}: comparing and printing change no later verdict`, (t) => {
    const seen = make(1);
    t.false(areEqual(seen, make(2)));
    print(seen);
    t.true(areEqual(seen, make(1)));
  });
}

test("a lazy sequence without end cannot be judged", (t) => {
  const endless = () => Immutable.Range(0, Infinity).filter(() => true);
  t.is(areEqual(endless(), endless()), undefined);
  t.true(areEqual(Immutable.Range(0, 1e6), Immutable.Range(0, 1e6)));
});

test("values print as their users know them", (t) => {
  const printed = (name) => print(VALUES[name][0](1));
  t.is(printed("luxon DateTime"), "DateTime(2024-01-01T00:00:00.000Z)");
  t.is(printed("luxon invalid"), "DateTime(invalid)");
  t.is(printed("luxon Duration"), "Duration(P1D)");
  t.is(printed("moment"), "Moment(1970-01-01T00:00:00.001+00:00)");
  t.is(printed("moment duration"), "Duration(P1D)");
  t.is(printed("big.js"), "Big(1)");
  t.is(print(new Decimal("-0.01")), "Decimal(-0.01)");
  t.is(
    printed("Immutable Map"),
    'Immutable.Map { "a" => Immutable.Map { "b" => Immutable.List [1] } }',
  );
  t.is(printed("Immutable Record"), "Size { width: 1 }");
  t.is(printed("MobX set"), "ObservableSet { 1 }");
  t.is(printed("Vue ref"), "Ref { value: { n: 1 } }");
  t.is(printed("LRU cache"), 'LRUCache { entries: ["a" => { n: 1 }], max: 3, ttl: 0 }');
  t.is(printed("React element"), "<Component style={…} />");
  t.is(printed("React children"), '<>a<b key="k">1</b></>');
  t.is(printed("FormData"), 'FormData ["a" => "1"]');
  t.is(printed("secret key"), "KeyObject(secret, 1 bytes)");
  t.is(
    print(new File(["abc"], "a.txt", { type: "text/plain" })),
    'File { name: "a.txt", size: 3, type: "text/plain" }',
  );
  t.is(print(new Response("", { status: 404 })), "Response { status: 404 }");
});

test("a difference stops at two texts that differ, and else goes on to the content", (t) => {
  const message = (actual, expected) =>
    plainMessage(t, actual, equal(expected)).split("\n").slice(1);
  t.deepEqual(message({ total: new Decimal("19.99") }, { total: new Decimal("19.98") }), [
    "  at .total",
    "    expected: Decimal(19.98)",
    "    but was:  Decimal(19.99)",
  ]);
  const [make] = VALUES["React element"];
  t.deepEqual(message(make(1), make(2)), [
    "  at .props.style.n",
    "    expected: 2",
    "    but was:  1",
  ]);
  t.deepEqual(message(new Response("", { status: 404 }), new Response("")), [
    "  at .status",
    "    expected: 200",
    "    but was:  404",
  ]);
});

test("no option reaches the digits of a decimal, or swaps a key with its value", (t) => {
  const options = { ignoreOrder: true, tolerance: 1 };
  t.false(areEqual(new Big("19.98"), new Big("89.91"), options));
  t.false(areEqual(moment.duration(1, "days"), moment.duration(2, "days"), options));
  const keyed = [
    (key, value) => filled(new FormData(), "append", key, value),
    (key, value) => Immutable.OrderedMap([[key, value]]),
    (key, value) => new LRUCache({ max: 1 }).set(key, value),
  ];
  for (const make of keyed) {
    t.false(areEqual(make("a", "b"), make("b", "a"), options));
    t.regex(
      plainMessage(t, make("a", "b"), equal(make("a", "c"))),
      /\.get\("a"\)\n +expected: "c"/,
    );
    t.regex(plainMessage(t, make("a", "b"), equal(make("z", "b"))), /expected: "z" => "b"/);
  }
});
