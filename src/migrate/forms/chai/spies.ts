import { nameOf } from "../../syntax/tree.js";
import { check, leave, negate, type Check, type Code } from "../code.js";
import { method, property, same, table, unnegated, type Call, type Form } from "../form.js";
import { equalPattern, type Comparison } from "../shared/deep.js";

const SINON: Comparison = { pinned: "strictly", takesMatchers: true, pairsByPlace: true };
const ANY: [number, number] = [0, Infinity];

const patternsOf = ({ args, negated }: Call): Code[] =>
  args.map((value) => equalPattern(value, SINON, negated));

const taking =
  (matcher: string) =>
  (call: Call): Check =>
    negate(check(matcher, ...patternsOf(call)), call.negated);

/** sinon-chai also judges a single call, which is no mock. */
function onSpy(form: Form): Form {
  const write: Form["write"] = (call, ...args) => {
    const node = call.subject?.definition;
    const name = node && nameOf(node.type === "CallExpression" ? node.callee : node);
    if (/^(?:get|first|second|third|last)Call$/.test(name ?? "")) leave("the subject is one call");
    return form.write(call, ...args);
  };
  return { ...form, write };
}

const forms = table({
  called: property(same("haveBeenCalled")),
  calledOnce: property(same("haveBeenCalledTimes", "1")),
  calledTwice: property(same("haveBeenCalledTimes", "2")),
  calledThrice: property(same("haveBeenCalledTimes", "3")),
  callCount: method(1, same("haveBeenCalledTimes")),
  calledWith: method(ANY, taking("haveBeenCalledWithFirst")),
  calledWithExactly: method(ANY, taking("haveBeenCalledWith")),
  calledOnceWith: method(
    ANY,
    unnegated((call) => [
      check("haveBeenCalledTimes", "1"),
      taking("haveBeenCalledWithFirst")(call),
    ]),
  ),
  calledOnceWithExactly: method(ANY, taking("haveBeenCalledOnceWith")),
  returned: method(1, unnegated(taking("haveReturnedWith"))),
  thrown: method([0, 1], (call, ...args) =>
    call.args.length > 0
      ? leave("Sinon matches an error by its name")
      : same("haveThrown")(call, ...args),
  ),
});

/** The words of sinon-chai. */
export const spies = new Map([...forms].map(([word, form]) => [word, onSpy(form)]));
