import { RuleTester } from "eslint";
import tseslint from "typescript-eslint";
import plugin from "../../../src/eslint.js";

export const IMPORTS = 'import { eventually, softly, that } from "clearshould";\n';

const PARSERS = { javascript: {}, typescript: { parser: tseslint.parser } };

/** Runs a rule's cases through ESLint's own tester, under both parsers unless one is named. */
export function checkRule(t, name, { valid = [], invalid = [] }, only) {
  for (const [language, languageOptions] of Object.entries(PARSERS)) {
    if (only && only !== language) continue;
    const tester = new RuleTester({ languageOptions });
    for (const item of valid) run(item, { valid: [item], invalid: [] });
    for (const item of invalid) run(item, { valid: [], invalid: [item] });

    function run(item, cases) {
      t.notThrows(() => tester.run(name, plugin.rules[name], cases), item.code ?? item);
    }
  }
}

export const withImports = (codes) => codes.map((code) => IMPORTS + code);
