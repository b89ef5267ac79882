require("./realms.js")(3);
