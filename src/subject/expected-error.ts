export { expectError } from "../matchers/functions/expected-error.js";
