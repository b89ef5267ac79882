import anyTest, { type TestFn } from "clearshould/ava";
import plugin from "clearshould/eslint";

(anyTest as TestFn<{ port: number }>)("typed context", (t) => {
  t.context.port.shouldBePositive();
});

export const rules: object = plugin.configs.recommended.rules;
