import { check, negate } from "../code.js";
import { method, same, table, type Form } from "../form.js";
import { equalPattern } from "../shared/deep.js";
import { JEST } from "./comparison.js";

/** The first `fixed` arguments are passed on as they are, and the rest are compared deeply. */
const withValues = (matcher: string, fixed = 0, most = Infinity): Form =>
  method([most === Infinity ? fixed : most, most], ({ args, negated }) => {
    const patterns = args.map((value, index) =>
      index < fixed ? value : equalPattern(value, JEST, negated),
    );
    return negate(check(matcher, ...patterns), negated);
  });

export const spies = table({
  "toHaveBeenCalled toBeCalled": method(0, same("haveBeenCalled")),
  "toHaveBeenCalledTimes toBeCalledTimes": method(1, same("haveBeenCalledTimes")),
  toHaveBeenCalledOnce: method(0, same("haveBeenCalledTimes", "1")),
  "toHaveBeenCalledWith toBeCalledWith": withValues("haveBeenCalledWith"),
  "toHaveBeenLastCalledWith lastCalledWith": withValues("haveBeenLastCalledWith"),
  "toHaveBeenNthCalledWith nthCalledWith": withValues("haveBeenNthCalledWith", 1),
  toHaveBeenCalledExactlyOnceWith: withValues("haveBeenCalledOnceWith"),
  "toHaveReturnedWith toReturnWith": withValues("haveReturnedWith", 0, 1),
});
