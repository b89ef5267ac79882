import base from "./ava.config.js";

export default { ...base, failWithoutAssertions: false };
