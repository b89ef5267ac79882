import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import { tsImport } from "tsx/esm/api";
import tseslint from "typescript-eslint";

// From the source, so that linting never depends on a build, or runs a stale one.
const { default: clearshould } = await tsImport("./src/eslint.ts", import.meta.url);

/** The folders of `src`, lowest first. Each may import only from the rows above its own. */
const LAYERS = [
  ["runtime"],
  ["equality"],
  ["report"],
  ["core"],
  ["install", "types"],
  ["matchers", "blocks"],
  ["assertions"],
  ["subject"],
  ["extensions"],
  ["register", "integrations"],
];

const zones = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    target: `./src/${folder}`,
    from: LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => `./src/${other}`),
  })),
);

export default defineConfig(
  globalIgnores(["**/dist", "site", "coverage", "reports", "**/.tmp", ".stryker-tmp"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  clearshould.configs.recommended,
  { settings: { clearshould: { modules: ["src/index.js", "src/node.js"] } } },
  {
    // The compiler and the runtime know the globals better.
    rules: { "no-undef": "off" },
  },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      curly: ["error", "multi-line"],
      "import-x/no-cycle": "error",
      "import-x/no-restricted-paths": ["error", { zones }],
      "@typescript-eslint/explicit-function-return-type": "error",
      // Declaration merging is the point of these.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      // Users may throw anything, and it is passed on as it is.
      "@typescript-eslint/only-throw-error": ["error", { allowThrowingUnknown: true }],
    },
  },
  {
    // A merged interface must repeat the type parameters of the built-in one.
    files: ["src/extensions/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^[TKV]$" }] },
  },
  {
    files: ["test/**"],
    rules: { "no-sparse-arrays": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    // These files are only compiled, and what they must not compile is the test.
    files: ["test/types/*/**"],
    rules: {
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": false }],
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "clearshould/no-floating-assertion": "off",
      "clearshould/no-unused-subject": "off",
      "@typescript-eslint/no-unused-vars": "off",
    },
  },
  {
    // These stand for users' CommonJS files, and for their merges into our interfaces.
    files: ["compat/**"],
    rules: {
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^T$" }],
    },
  },
);
