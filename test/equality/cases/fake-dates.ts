import sinon from "sinon";
import { differ, same, twice } from "./fixtures.js";

const withFakeClock = (make) => () => {
  const clock = sinon.useFakeTimers({ now: 5, toFake: ["Date"] });
  try {
    return make(clock);
  } finally {
    clock.restore();
  }
};
const RealDate = Date;

// Apart from the other cases, since Sinon cannot load under --frozen-intrinsics.
export default [
  same(
    "date/fake: a date from fake timers equals a real one",
    withFakeClock(() => [new Date(), new RealDate(5)]),
  ),
  differ(
    "date/fake-other: at the same instant only",
    withFakeClock(() => [new Date(), new RealDate(6)]),
  ),
  same("date/two-fakes: dates from two fake clocks", twice(withFakeClock(() => new Date()))),
];
