export default {
  extensions: { ts: "module" },
  require: ["./register-tsx.js", "clearshould/register", "./strict.js"],
};
