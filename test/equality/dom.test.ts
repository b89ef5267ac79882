import test from "ava";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { equal, print } from "../../src/index.js";
import { plainMessage } from "../support/verdicts.js";
import { domValues, use } from "../../compat/browser/dom-values.js";
import { differ, same, told } from "./cases/fixtures.js";
import { testCases } from "./questions.js";

const WINDOWS = { jsdom: () => new JSDOM().window, "happy-dom": () => new Window() };
const ACROSS_WINDOWS = [
  "text",
  "attributes",
  "NodeList",
  "HTMLCollection",
  "token list",
  "style",
  "dataset",
  "Event",
  "FormData",
];

for (const [name, open] of Object.entries(WINDOWS)) {
  const window = open();
  const [values, elsewhere] = [domValues(window), domValues(open())];
  const parse = (html) =>
    Object.assign(window.document.createElement("div"), { innerHTML: html }).firstChild;
  const files = [1, 2].map((n) => new window.File([`${n}`], `${n}.txt`));
  const holding = (key, value) =>
    Object.defineProperty(parse('<input type="file">'), key, { get: () => value });
  const dropOf = (n) =>
    Object.defineProperties(new window.Event("drop"), {
      dataTransfer: { value: { types: [n] } },
      getModifierState: { value: () => false },
    });

  testCases(test, [
    ...told(`${name}: files that a test defines`, (n) => holding("files", [files[n - 1]]), 1, 2),
    ...told(`${name}: one file in place of a list`, (n) => holding("files", files[n - 1]), 1, 2),
    ...told(`${name}: a value that a test defines`, (n) => holding("value", `${n}.txt`), 1, 2),
    ...told(`${name}: an event's data that a test defines`, dropOf, 1, 2),
    ...told(
      `${name}: an event's callback`,
      (n) => Object.assign(new window.Event("a"), { respond: [Math.min, Math.max][n - 1] }),
      1,
      2,
    ),
    same(`${name}: no files, in an array and in a FileList`, () => [
      holding("files", []),
      parse('<input type="file">'),
    ]),
    ...told(
      `${name}: a selection that a test defines`,
      (n) => Object.defineProperty(parse("<select></select>"), "value", { value: `${n}` }),
      1,
      2,
    ),
    same(`${name}: empty FileLists of two windows`, () =>
      [window, open()].map(
        ({ document }) => Object.assign(document.createElement("input"), { type: "file" }).files,
      ),
    ),
    ...Object.entries(values).flatMap(([title, make]) => [
      ...told(`${name}: ${title}`, make, 1, 2),
      same(`${name}: ${title}, one of them used`, () =>
        [make(1), make(1)].map((one, at) => (at || use(one), one)),
      ),
    ]),
    ...ACROSS_WINDOWS.map((title) =>
      same(`${name}: ${title} of another window`, () => [values[title](1), elsewhere[title](1)]),
    ),
    differ(`${name}: two kinds of list`, () => [values.NodeList(1), values.HTMLCollection(1)]),
    same(`${name}: attributes in another order`, () =>
      ['<a id="a" rel="b"></a>', '<a rel="b" id="a"></a>'].map(parse),
    ),
  ]);

  test(`${name}: nodes print as markup, and lists as their members`, (t) => {
    t.is(print(values.text(1)), "<p>a <b>1</b></p>");
    t.is(print(values.comment(1)), "<!--1-->");
    t.is(print(values.instruction(1)), "<?a1 b?>");
    t.is(print(values["doctype's name"](1)), "<!doctype a1>");
    t.is(print(values.fragment(1)), '#document-fragment #text "1"');
    t.is(print(values["attribute node"](1)), 'id="1"');
    t.is(print(values.NodeList(1)), "NodeList [<i>1</i>]");
    t.is(print(values.dataset(1)), 'DOMStringMap { rowId: "1" }');
    t.is(print(values.Event(1)), 'Event("type1")');
  });

  test(`${name}: long markup is cut around its difference`, (t) => {
    const list = (last) => parse(`<ul>${"<li>same</li>".repeat(100)}<li>${last}</li></ul>`);
    const message = plainMessage(t, list("apple"), equal(list("pear")));
    t.regex(message, /expected: .*<li>pear<\/li>.*\n.*but was: .*<li>apple<\/li>/);
    t.true(message.length < 500);
  });
}
