require("./realms.js")(1);
