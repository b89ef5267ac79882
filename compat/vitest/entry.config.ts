export default {
  test: { include: ["entry.ts", "concurrent.ts"], setupFiles: ["clearshould/vitest"] },
};
