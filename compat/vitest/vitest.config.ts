import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { setupFiles: ["clearshould/register", "clearshould/vitest", "./strict.js"] },
});
