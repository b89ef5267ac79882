import test from "clearshould/ava";
import { that } from "clearshould";

test("is counted", () => void that(1).shouldBePositive());
test.failing("asserts nothing", () => {});

// AVA 8 has these.
const unlessFalse = test.skipIf?.(false) ?? test;
unlessFalse.serial("is counted behind a condition", () => void that(1).shouldBePositive());
test.runIf?.(false)("is skipped", () => void that(1).shouldBeNegative());
