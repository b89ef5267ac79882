import { expect, vi } from "vitest";
import { compare } from "./compare.js";
import { compareJestForms } from "./jest-forms.js";
import { PAIRS, spiesFrom } from "./values.js";

const original = {
  header: 'const { expect } = require("vitest");',
  modules: { vitest: { expect } },
};

compareJestForms(original, vi.fn);

compare(
  original,
  PAIRS.values,
  `
  expect(x).toBeNullable()
  expect(x).not.toBeNullable()
  expect(x).toBeTypeOf("string")
  expect(x).not.toBeTypeOf("string")
  expect(x).toBeTypeOf("object")
  expect(x).to.deep.equal({ a: 1 })
  expect(x, "the count").toBe(1)
  `,
);

compare(
  original,
  spiesFrom(vi.fn),
  `
  expect(x).toHaveBeenCalledOnce()
  expect(x).not.toHaveBeenCalledOnce()
  expect(x).toHaveBeenCalledExactlyOnceWith(1)
  expect(x).not.toHaveBeenCalledExactlyOnceWith(1)
  `,
);
