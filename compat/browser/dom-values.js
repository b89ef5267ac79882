// The verdicts are model-labelled. This file imports nothing, so that a browser can load it too.

/** For one window: how to make a value from 1 or 2. Two made from one number must be equal. */
export function domValues(window) {
  const parse = (html) => {
    const holder = window.document.createElement("div");
    holder.innerHTML = html;
    return holder.firstChild;
  };
  const set = (html, changes) => Object.assign(parse(html), changes);
  const then = (value, change) => (change(value), value);
  const doctype = (...parts) => window.document.implementation.createDocumentType(...parts);
  return {
    text: (n) => parse(`<p>a <b>${n}</b></p>`),
    tag: (n) => parse(`<h${n}></h${n}>`),
    attribute: (n) => parse(`<a href="/${n}"></a>`),
    "attribute node": (n) => parse(`<a id="${n}"></a>`).attributes[0],
    attributes: (n) => parse(`<a id="${n}"></a>`).attributes,
    namespace: (n) => window.document.createElementNS(`urn:${n}`, "a"),
    prefix: (n) => window.document.createElementNS("urn:a", `p${n}:a`),
    "attribute's name": (n) => parse(`<a a${n}=""></a>`).attributes[0],
    "attribute's namespace": (n) =>
      then(parse("<a></a>"), (a) => a.setAttributeNS(`urn:${n}`, "p:id", "")),
    "attribute node's namespace": (n) => window.document.createAttributeNS(`urn:${n}`, "id"),
    "doctype's name": (n) => doctype(`a${n}`, "", ""),
    "doctype's public id": (n) => doctype("a", `${n}`, ""),
    "doctype's system id": (n) => doctype("a", "", `${n}`),
    "kind of child": (n) => parse(n === 1 ? "<p>a</p>" : "<p><!--a--></p>"),
    instruction: (n) => window.document.createProcessingInstruction(`a${n}`, "b"),
    "instruction's data": (n) => window.document.createProcessingInstruction("a1", `${n}`),
    comment: (n) => parse(`<!--${n}-->`),
    "split text": (n) =>
      then(parse("<p></p>"), (p) => p.append(...(n === 1 ? ["ab"] : ["a", "b"]))),
    fragment: (n) => then(window.document.createDocumentFragment(), (part) => part.append(`${n}`)),
    document: (n) => new window.DOMParser().parseFromString(`<!doctype html><p>${n}`, "text/html"),
    template: (n) => parse(`<template><i>${n}</i></template>`),
    "shadow root": (n) =>
      then(parse("<div></div>"), (host) => host.attachShadow({ mode: "open" }).append(`${n}`)),
    "input value": (n) => set("<input>", { value: n }),
    "checked state": (n) => set('<input type="checkbox">', { checked: n === 1 }),
    "mixed state": (n) => set('<input type="checkbox">', { indeterminate: n === 1 }),
    "selected option": (n) => set("<option></option>", { selected: n === 1 }),
    "textarea value": (n) => set("<textarea></textarea>", { value: n }),
    selection: (n) =>
      set("<select><option>1</option><option>2</option></select>", { value: `${n}` }),
    "control in a form": (n) =>
      then(
        parse('<form><input name="attributes"></form>'),
        (form) => (form.querySelector("input").value = n),
      ),
    NodeList: (n) => parse(`<p><i>${n}</i></p>`).querySelectorAll("i"),
    HTMLCollection: (n) => parse(`<p><i>${n}</i></p>`).children,
    "token list": (n) => parse(`<i class="a b${n}"></i>`).classList,
    style: (n) => parse(`<i style="width: ${n}px"></i>`).style,
    "style priority": (n) =>
      parse(`<i style="width: 1px${n === 1 ? "" : " !important"}"></i>`).style,
    dataset: (n) => parse(`<i data-row-id="${n}"></i>`).dataset,
    URL: (n) => new window.URL(`https://example.test/${n}`),
    Event: (n) => new window.Event(`type${n}`),
    "prevented event": (n) =>
      then(
        new window.Event("a", { cancelable: true }),
        (event) => n === 1 && event.preventDefault(),
      ),
    CustomEvent: (n) => new window.CustomEvent("a", { detail: { n } }),
    KeyboardEvent: (n) => new window.KeyboardEvent("keydown", { key: `${n}` }),
    MouseEvent: (n) => new window.MouseEvent("click", { clientX: n }),
    PointerEvent: (n) => new window.PointerEvent("pointerdown", { pointerId: n }),
    "event target": (n) =>
      then(new window.Event("a"), (event) => parse(`<p>${n}</p>`).dispatchEvent(event)),
    FormData: (n) => then(new window.FormData(), (form) => form.append("a", `${n}`)),
  };
}

/** Reads that fill caches in some implementations. */
export function use(value) {
  return [
    value.classList,
    value.childNodes,
    value.style,
    value.dataset,
    value.outerHTML,
    value.searchParams,
    value.length,
  ];
}
