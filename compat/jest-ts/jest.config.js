module.exports = {
  preset: "ts-jest",
  setupFilesAfterEnv: ["clearshould/register", "clearshould/jest", "./strict.js"],
};
