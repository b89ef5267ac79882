// Compiled alone, and without Node's types, as in a project for browsers.
import { that } from "clearshould";

that("a1").shouldContainADigit();
// @ts-expect-error Only `register` changes the global types.
"a1".shouldContainADigit();
