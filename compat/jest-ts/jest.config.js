module.exports = {
  preset: "ts-jest",
  setupFilesAfterEnv: ["clearshould/register"],
};
