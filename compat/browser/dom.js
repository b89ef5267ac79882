import { containExactlyInAnyOrder, equal, print } from "clearshould";
import { domValues, use } from "./dom-values.js";

const frame = document.documentElement.appendChild(document.createElement("iframe"));
const [values, elsewhere] = [domValues(window), domValues(frame.contentWindow)];

const questions = (first, second) => [
  equal(second).test(first),
  equal(first).test(second),
  containExactlyInAnyOrder([["decoy"], [second]]).test([[first], ["decoy"]]),
];
const all = (first, second, wanted) =>
  questions(first, second).every(({ passed, judged }) => judged && passed === wanted);

for (const [name, make] of Object.entries(values)) {
  const used = make(1);
  use(used);
  const isRight =
    all(used, make(1), true) && all(make(1), make(2), false) && all(used, elsewhere[name](1), true);
  console.log(
    isRight ? `right: ${name}` : `wrong: ${name}\n${equal(make(1)).test(used).failureMessage}`,
  );
}
console.log(print([values.text(1), values.NodeList(1), values.dataset(1), values.Event(1)]));
console.log("done");
