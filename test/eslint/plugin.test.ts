import test from "ava";
import { ESLint, Linter } from "eslint";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import plugin from "../../src/eslint.js";
import "../../src/register.js";
import "../../src/register/node.js";

const RULES = Object.keys(plugin.rules).map((name) => `clearshould/${name}`);
const ONE_OF_EACH =
  "eventually(f);\na?.shouldBeOdd();\nit('', () => a.shouldBeOdd());\na.shouldBeOdd;\nthat(a);\n";

const lint = (code, ...configs) => new Linter().verify(code, configs).map(({ ruleId }) => ruleId);

test("the recommended config is one object that turns on every rule", (t) => {
  t.deepEqual(lint(ONE_OF_EACH, plugin.configs.recommended), RULES);
  t.is(plugin.configs.recommended.plugins.clearshould, plugin);
});

test("the built plugin works from both module formats", async (t) => {
  const imported = (await import("clearshould/eslint")).default;
  for (const built of [imported, createRequire(import.meta.url)("clearshould/eslint")]) {
    const named = { plugins: { clearshould: built } };
    t.deepEqual(lint(ONE_OF_EACH, named, built.configs.recommended), RULES);
  }
});

test("every method that a prototype has is known on any receiver", (t) => {
  const names = [String, Number, BigInt, Boolean, Date, Array, Set, Map]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => name.startsWith("should"));
  const code = names.map((name) => `a?.${name}(beOdd());`).join("\n");
  t.true(names.length > 200);
  t.is(lint(code, plugin.configs.recommended).length, names.length);
});

test("wrong settings are refused", (t) => {
  const using = (clearshould) => () =>
    lint("", plugin.configs.recommended, { settings: { clearshould } });
  const wrong = [null, 1, ["beValid"], { matcher: [] }, { matchers: "a" }, { modules: [/a/] }];
  for (const settings of wrong)
    t.throws(using(settings), { message: /settings.clearshould must be an object with no keys/ });
  t.throws(using({ matchers: ["shouldBeValid"] }), { message: /such as beValid, but has "should/ });
});

test("this repo's config covers its tests, which import from src", async (t) => {
  const eslint = new ESLint({ cwd: fileURLToPath(new URL("../..", import.meta.url)) });
  const code = `import { eventually, that } from "../../src/index.js";\n${ONE_OF_EACH}`;
  const [{ messages }] = await eslint.lintText(code, { filePath: "test/any/new.test.ts" });
  t.deepEqual(
    messages.map(({ ruleId }) => ruleId).filter((id) => id.startsWith("clearshould/")),
    RULES,
  );
});
