require("clearshould").configure({ strict: true });
