import type { Site } from "../sites/site.js";
import { Value } from "../syntax/value.js";
import { check, negate, quoted, type Check } from "./code.js";
import { isAwaited } from "./shared/errors.js";
import type { Translation } from "./translate.js";

type Parts = Translation["parts"];

/** Puts the checks that follow a property or a promise inside the check that leads to it. */
function nest(parts: Parts): Parts {
  return parts.reduceRight<Parts>((later, { word, checks }) => {
    const around = checks.at(-1)?.around;
    if (!around || later.length === 0) return [{ word, checks }, ...later];
    const inner = around(later.flatMap((part) => part.checks));
    return [{ word, checks: [...checks.slice(0, -1), ...inner] }];
  }, []);
}

function failsOnNone({ matcher, args: [first], negated }: Check): boolean {
  if (
    /^(?:throw|resolve|reject|contain|match|have(?:Length|Property|Been)|beGreater|beLess)/.test(
      matcher,
    )
  ) {
    return true;
  }
  if (negated) return false;
  if (/^(?:equal|beSameAs|beIdenticalTo)$/.test(matcher)) {
    return first instanceof Value && !first.is("unknown", "null", "undefined");
  }
  if (matcher === "beOfType") {
    return typeof first === "object" && "quoted" in first && first.quoted !== "undefined";
  }
  return (
    /^be(?:True|False|Truthy|Some|NaN|InstanceOf|CloseTo|InInclusiveRange|ginWith)$|^endWith$/.test(
      matcher,
    ) || first === "[0, -0]"
  );
}

/** The checks as they are written, with those that the original made by the way. */
export function complete({ subject, isGetter }: Site, translation: Translation): Translation {
  const [first, ...others] = nest(translation.parts) as [Parts[number]];
  const guards: Check[] = [];
  if (isGetter && subject.is("unknown", "null", "undefined") && !first.checks.some(failsOnNone)) {
    guards.push(check("beSome"));
  }
  // `shouldResolve` would call a function, which the original takes for no promise.
  const mayBeFunction = subject.is("unknown", "function") && subject.node.type !== "CallExpression";
  const callsFunctions = /^(?:rejects|doesNotReject)$/.test(first.word.name);
  if (isAwaited(first.checks) && mayBeFunction && !callsFunctions) {
    guards.push(negate(check("beOfType", quoted("function"))));
  }
  return { ...translation, parts: [{ ...first, checks: [...guards, ...first.checks] }, ...others] };
}
