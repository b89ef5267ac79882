import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

// The programs share their parsed files, most of which are the standard library's.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

export const filesIn = (folder) =>
  readdirSync(join(root, folder)).map((name) => join(folder, name));

export const programOf = (files) =>
  ts.createProgram(
    files.map((file) => join(root, file)),
    options,
    host,
  );

/** The compiler's complaints about these files, taken as one program. */
export function errorsIn(files) {
  const program = programOf(files);
  const diagnostics = program
    .getRootFileNames()
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  return diagnostics.map(({ file, start, messageText }) => {
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    return `${relative(root, file.fileName)}:${line} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}
