import base from "./threads.config.js";

export default { ...base, files: ["saved-output.ts"] };
