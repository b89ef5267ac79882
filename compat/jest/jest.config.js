module.exports = {
  setupFilesAfterEnv: ["clearshould/register"],
};
