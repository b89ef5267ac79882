export default {
  files: ["test/**/*.test.ts"],
  extensions: { ts: "module" },
  nodeArguments: ["--import=tsx"],
  // Node 20 does not apply `--import` loaders inside worker threads.
  workerThreads: false,
  timeout: "5m",
};
