import { fileURLToPath } from "node:url";
import ts from "typescript";

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipDefaultLibCheck: true,
  noEmit: true,
};

/** Compiles a file against the built package: its errors, and the other packages that it loads. */
export function compile(url, options = {}) {
  const program = ts.createProgram([fileURLToPath(url)], { ...OPTIONS, ...options });
  const host = ts.createCompilerHost(OPTIONS);
  const packages = program
    .getSourceFiles()
    .filter((file) => program.isSourceFileFromExternalLibrary(file))
    .flatMap(({ fileName }) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1] ?? []);
  return {
    errors: ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host)),
    packages: [...new Set(packages)],
  };
}
