module.exports = {
  setupFilesAfterEnv: ["clearshould/register", "clearshould/jest", "./strict.js"],
};
