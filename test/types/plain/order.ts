import { Temporal } from "@js-temporal/polyfill";
import {
  beEmpty,
  beGreaterThan,
  beSortedAscending,
  contain,
  containDuplicates,
  containKey,
  containValue,
  haveLength,
  haveSize,
  that,
} from "clearshould";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime, Duration } from "luxon";
import moment from "moment";

declare class Version {
  compareTo(other: Version): number;
}
declare class Beta extends Version {
  build: number;
}
declare class Weight {
  grams: number;
}
declare class Parcel extends Weight {
  address: string;
}
declare module "clearshould" {
  interface OrderedTypes {
    weight: Weight;
  }
}

const [price, day] = [new Decimal(1), Temporal.PlainDate.from("2024-01-01")];

that(price).shouldBeGreaterThan(price).should(beGreaterThan(price));
that(day).shouldBeInInclusiveRange(day, day);
that(new Beta()).shouldBeLessThan(new Version());
that(new Version()).should(beGreaterThan(new Beta()));
that(new Parcel()).shouldBeLessThan(new Weight());
that(DateTime.now()).shouldBeGreaterThan(DateTime.fromISO("2024"));
that(DateTime.fromISO("2024")).should(beGreaterThan(DateTime.now()));
that(Duration.fromMillis(2)).shouldBeGreaterThan(Duration.fromISO("PT1S"));
that(moment()).shouldBeGreaterThan(moment(0));
that(moment.duration(2)).shouldBeGreaterThan(moment.duration(1));
that(dayjs()).shouldBeGreaterThan(dayjs(0));
that([price]).shouldBeSortedAscending().shouldHaveMax(price);
that([{ price }]).should(beSortedAscending((row) => row.price));
that([{ price }]).should(containDuplicates((row) => row.price));

// @ts-expect-error
that(price).shouldBeGreaterThan(1);
// @ts-expect-error
that(day).shouldBeGreaterThan(Temporal.Now.instant());
// @ts-expect-error
that(DateTime.now()).shouldBeGreaterThan(Duration.fromMillis(1));
// @ts-expect-error
that(dayjs()).shouldBeGreaterThan(moment());
// @ts-expect-error
that(new Date()).should(beGreaterThan(dayjs()));
// @ts-expect-error
beGreaterThan({ id: 1 });
// @ts-expect-error
beGreaterThan(new Temporal.PlainMonthDay(1, 1));
// @ts-expect-error
that([{ price }]).should(beSortedAscending((row) => row));

// The factories for keyed collections, records and lengths.
declare const counts: Record<string, number>;
that(new Headers()).should(containKey("a")).should(containValue("b")).should(contain("a", "b"));
that(counts).should(containKey("a")).should(haveSize(1)).should(beEmpty());
that({ a: 1 }).should(containKey("a")).should(beEmpty());
that(Math.pow).should(haveLength(2));

// @ts-expect-error
that(new Map([["a", 1]])).should(containKey(1));
// @ts-expect-error
that(new Map([["a", 1]])).should(containValue("a"));
// @ts-expect-error
that(["a"]).should(containKey("a"));
// @ts-expect-error
that(Promise.resolve([])).should(beEmpty());
// @ts-expect-error
that(new Date()).should(haveSize(1));
// @ts-expect-error
that(() => []).should(beEmpty());
