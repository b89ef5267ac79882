import test from "ava";
import fakeDates from "./cases/fake-dates.js";
import { cases } from "./cases/index.js";
import { testCases } from "./questions.js";

testCases(test, [...cases, ...fakeDates]);
