export default {
  extensions: { ts: "module" },
  nodeArguments: ["--import=tsx"],
  require: ["clearshould/register", "./strict.js"],
  workerThreads: false,
};
