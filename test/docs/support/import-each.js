// Imports the modules named on the command line, and tells the parent how each one ended.
import { pathToFileURL } from "node:url";

const endings = [];
for (const file of process.argv.slice(2)) {
  try {
    await import(pathToFileURL(file).href);
    endings.push({ threw: false });
  } catch (error) {
    endings.push({ threw: true, message: String(error?.message ?? error) });
  }
}
process.send(endings, () => process.disconnect());
