import { expect } from "expect";
import { fn } from "jest-mock";
import { compareJestForms } from "./jest-forms.js";

const header = 'const { expect } = require("@jest/globals");';

compareJestForms({ header, modules: { "@jest/globals": { expect } } }, fn);
