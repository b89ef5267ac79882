import * as jestDom from "@testing-library/jest-dom/matchers";
import test from "ava";
import { expect } from "expect";
import { JSDOM } from "jsdom";
import { allOf, beginWith, extend, not, print, that } from "../../src/index.js";
import { lines, messageOf } from "../support/failures.js";
import { verdictOn } from "../support/verdicts.js";
import { checkAgainstJest, fromJest, namesLeftOut } from "./support/both.js";

const dom = fromJest(jestDom);
extend(dom);
expect.extend(jestDom);
// The deprecated matchers warn on every call.
console.warn = () => {};

const { document } = new JSDOM(`
  <button class="a b" style="display: block" aria-describedby="help" aria-pressed="true">Save</button>
  <button disabled hidden aria-pressed="mixed"></button>
  <form><input name="city" value="Oslo" required aria-invalid="true" aria-errormessage="help"></form>
  <input type="checkbox" checked>
  <div role="checkbox" aria-checked="mixed"></div>
  <p id="help" role="alert"><b>Try again</b></p>`).window;
const [button, input, help, bold] = ["button", "input", "p", "b"].map((tag) =>
  document.querySelector(tag),
);
input.focus();
input.setSelectionRange(0, 2);

const SUBJECTS = [
  ...document.body.querySelectorAll("*"),
  document.createElement("div"),
  ...[null, undefined, "text", {}],
];
const TEXTS = [[], ["Try again"], [/again/], [expect.stringContaining("Try")], [""]];
const ARGUMENTS = {
  toAppearAfter: [[input], [null]],
  toAppearBefore: [[input], [null]],
  toContainElement: [[bold], [null], []],
  toContainHTML: [["<b>Try again</b>"], [""], []],
  toHaveAccessibleDescription: TEXTS,
  toHaveAccessibleErrorMessage: TEXTS,
  toHaveAccessibleName: [[], [undefined], ["Save"], [expect.any(String)], [beginWith("Sa")]],
  toHaveAttribute: [["class"], ["class", "a b"], ["class", expect.stringMatching(/^a/)], []],
  toHaveClass: [[], ["a"], ["a", "b"], ["a", { exact: true }], [/b/], [/b/, { exact: true }]],
  toHaveDescription: TEXTS,
  toHaveDisplayValue: [["Oslo"], [/x/], []],
  toHaveErrorMessage: TEXTS,
  toHaveFormValues: [[{ city: "Oslo" }], [{ city: "Rome" }], [{}]],
  toHaveRole: [["button"], ["alert"]],
  toHaveSelection: [["Os"], ["x"], []],
  toHaveStyle: [["display: block"], [{ display: "none" }], ["display"], [{}]],
  toHaveTextContent: [["Save"], [/again/], [""], ["Save", { normalizeWhitespace: false }]],
  toHaveValue: [["Oslo"], ["Rome"], []],
};

test("only the name that a built-in owns is left out", (t) => {
  t.deepEqual(namesLeftOut(jestDom, dom), ["toBeEmpty"]);
});

for (const name of Object.keys(jestDom).filter((name) => name !== "toBeEmpty")) {
  test(`${name} has Jest's verdicts in both polarities`, (t) => {
    const cases = SUBJECTS.flatMap((subject) =>
      (ARGUMENTS[name] ?? [[]]).map((args) => () => [subject, ...args]),
    );
    checkAgainstJest(t, name, cases);
  });
}

test("a verdict that depends on isNot is not simply inverted", (t) => {
  t.is(verdictOn(null, dom.beInTheDocument()), "fails");
  t.is(verdictOn(undefined, dom.beInTheDocument()), "cannot judge");
  t.is(verdictOn(help, dom.haveClass()), "fails");
  t.is(verdictOn(button, dom.haveClass()), "cannot judge");
  t.is(verdictOn(button, not(dom.haveClass())), "cannot judge");
  t.is(verdictOn(button, allOf(dom.beVisible(), not(dom.beDisabled()))), "passes");
});

test("messages are in our layout", (t) => {
  const [was, missing] = [`  but was: ${print(button)}`, null];
  const messages = [
    () => that(button).shouldHaveClass("c"),
    () => that(button).shouldNotHaveClass("a"),
    () => that(button).shouldNotHaveClass(),
    () => that(missing).shouldNotBeEmptyDOMElement(),
  ].map((assertion) => messageOf(t, assertion));
  t.deepEqual(messages, [
    lines(
      'button should have class "c"',
      was,
      "  expected the element to have class: c",
      "  received: a b",
    ),
    lines(
      'button should not have class "a"',
      was,
      "  expected the element not to have class: a",
      "  received: a b",
    ),
    lines(
      "button should not have class, but cannot be judged: toHaveClass fails with and without .not",
      was,
      "  without .not",
      "    at least one expected class must be provided.",
      "  with .not",
      "    expected the element to have classes: (none)",
      "    received: a b",
    ),
    lines(
      "missing should not be empty DOM element, but cannot be judged: toBeEmptyDOMElement fails with and without .not",
      "  received value must be an HTMLElement or an SVGElement.",
      "  received: null",
    ),
  ]);
});

test("a diff labels its sides with words", (t) => {
  t.regex(
    messageOf(t, () => that(input.form).shouldHaveFormValues({ city: "Rome" })),
    /\n {2}at \.city\n {4}expected: "Rome"\n {4}but was: {2}"Oslo"/,
  );
});

test("an argument that the matcher cannot read is a mistake", (t) => {
  t.throws(() => that(button).shouldBeVisible(false), {
    instanceOf: TypeError,
    message: /^shouldBeVisible takes no argument, but was given false/,
  });
  t.throws(() => dom.haveRole("button", "link"), { message: /^haveRole takes at most 1 argument/ });
  t.is(verdictOn(button, allOf(...["button"].map(dom.haveRole))), "passes");
});
