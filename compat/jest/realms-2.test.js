require("./realms.js")(2);
