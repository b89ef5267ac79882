import fakeDates from "./cases/fake-dates.js";
import { cases } from "./cases/index.js";
import { testCases } from "./questions.js";

testCases([...cases, ...fakeDates]);
