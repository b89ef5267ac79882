import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import test from "ava";
import { build } from "tsdown";

test("that, softly, eventually and extend work under --frozen-intrinsics", async (t) => {
  // Bundled first, so that the frozen process needs no TypeScript loader.
  const outDir = mkdtempSync(join(tmpdir(), "clearshould-"));
  t.teardown(() => rmSync(outDir, { recursive: true }));
  const entry = fileURLToPath(new URL("support/frozen.ts", import.meta.url));
  await build({ config: false, entry, outDir, dts: false, logLevel: "error" });
  const flags = ["--frozen-intrinsics", "--no-warnings"];
  const output = execFileSync(process.execPath, [...flags, join(outDir, "frozen.mjs")]);
  t.deepEqual(JSON.parse(output), {
    isFrozen: true,
    failures: [
      'AssertionError: user.get("name") should be empty',
      "AssertionError: user should match { age: 2 }",
      "AssertionError: user should not be named",
    ],
  });
});
