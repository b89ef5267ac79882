// Rewrites the list of the public API and the tables of the matcher reference from the source.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readDeclarations } from "./declarations.js";
import { root } from "./entries.js";
import { LIST_FILE, listOf } from "./list.js";
import { REFERENCE_FILE, referenceOf } from "./reference.js";

const declared = readDeclarations();

const listFile = join(root, LIST_FILE);
const list = listOf(declared);
for (const line of readFileSync(listFile, "utf8").split("\n")) {
  if (line && !list.includes(line)) console.warn(`Removed, which breaks its users: ${line}`);
}
writeFileSync(listFile, `${list.join("\n")}\n`);

const referenceFile = join(root, REFERENCE_FILE);
writeFileSync(referenceFile, await referenceOf(readFileSync(referenceFile, "utf8"), declared));
