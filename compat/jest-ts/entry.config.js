module.exports = {
  // The other checks of this folder check the types.
  transform: { "\\.ts$": ["ts-jest", { tsconfig: { isolatedModules: true, module: "commonjs" } }] },
  testRegex: "/entry\\.ts$",
  setupFilesAfterEnv: ["clearshould/jest"],
};
