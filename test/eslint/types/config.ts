import clearshould from "clearshould/eslint";
import type { ESLint, Linter } from "eslint";
import { defineConfig } from "eslint/config";

export const plugin: ESLint.Plugin = clearshould;
export const config: Linter.Config = clearshould.configs.recommended;
export default defineConfig({
  plugins: { clearshould },
  extends: [clearshould.configs.recommended],
});
