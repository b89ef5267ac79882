import { check, negate, quoted, type Check } from "../code.js";
import { unnegated, type Call, type Write } from "../form.js";
import { isCount } from "./hints.js";

/** clearshould also orders strings and decimals, which the original refuses or orders otherwise. */
export const ordered =
  (matcher: string, guard: "beANumber" | "beANumberOrDate"): Write =>
  (call) => {
    const { args, subject, negated, flags } = call;
    const order = negate(check(matcher, ...args), negated);
    if (flags.has("length")) return check("haveProperty", quoted("length"), order);
    const isNumeric = isCount(subject) || args.every((bound) => bound.is("number", "bigint"));
    return isNumeric ? order : [order, check(guard)];
  };

/** The difference between two infinities is `NaN`, so the original finds them not close. */
export const beWithin: Write = unnegated((_, expected, distance) => {
  const close = check("beCloseTo", expected, ["{ absolute: ", distance, " }"]);
  return Number.isFinite(expected.number) ? close : [close, check("beFinite")];
});

/** For a library whose `length` is also a Set's or a Map's size. */
export const haveLengthOrSize = ({ subject, args, negated }: Call): Check =>
  negate(check(subject?.is("set", "map") ? "haveSize" : "haveLength", ...args), negated);
