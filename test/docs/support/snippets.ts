import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import ts from "typescript";
import { root } from "../../../scripts/api/entries.js";

/** A complete module from the documentation. */
export interface Snippet {
  readonly place: string;
  readonly code: string;
  /** The message that it must throw. Without one, it must not throw. */
  readonly message?: string;
  /** Set where snippets cannot affect one another, so that one process may run them all. */
  readonly sharesProcess?: boolean;
}

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
};

const TIME_LIMIT = 60_000;

/** Type-checks and runs the snippets against the built package, and lists what is wrong. */
export async function snippetProblems(snippets: readonly Snippet[]): Promise<string[]> {
  // Inside the package, where "clearshould" resolves through its `exports`.
  mkdirSync(join(root, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(root, ".tmp", "docs-"));
  try {
    const files = snippets.map((snippet, index) => write(snippet, join(folder, `example${index}`)));
    const problems = groupBy(files, globalTypesKey).flatMap(typeProblems);
    for (const group of groupBy(files, (file) => file.sharesProcess || file)) {
      problems.push(...(await runProblems(group)));
    }
    return problems;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function write(snippet, stem) {
  const [source, compiled] = [`${stem}.ts`, `${stem}.js`];
  const { outputText } = ts.transpileModule(snippet.code, {
    fileName: source,
    compilerOptions: { ...OPTIONS, module: ts.ModuleKind.ESNext, inlineSourceMap: true },
  });
  writeFileSync(source, snippet.code);
  writeFileSync(compiled, outputText);
  return { ...snippet, source, compiled };
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Files share a program only if they bring it the same global types, so no import can be missing. */
function globalTypesKey(file) {
  if (/\bdeclare\b|<reference\b/.test(file.code)) return file;
  const imports = ts.preProcessFile(file.code).importedFiles.map(({ fileName }) => fileName);
  return [...new Set(imports.filter((name) => !name.startsWith("node:")))].sort().join();
}

const parsed = new Map();
const host = ts.createCompilerHost(OPTIONS);
const parse = host.getSourceFile;
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

function typeProblems(files) {
  const sources = files.map((file) => file.source);
  const program = ts.createProgram(sources, OPTIONS, host);
  return files.flatMap(({ place, source }) => {
    const file = program.getSourceFile(source);
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return found.map(({ start, messageText }) => {
      const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      const why = ts.flattenDiagnosticMessageText(messageText, "\n");
      return `${place}: does not compile: ${why}\n> ${line.trim()}`;
    });
  });
}

async function runProblems(files) {
  const child = fork(
    new URL("import-each.js", import.meta.url),
    files.map((file) => file.compiled),
    { cwd: root, execArgv: ["--enable-source-maps"], silent: true, timeout: TIME_LIMIT },
  );
  let endings;
  child.on("message", (message) => (endings = message));
  const [[code, signal], ...output] = await Promise.all([
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]);
  if (code !== 0 || !endings) {
    const places = files.map((file) => file.place).join(", ");
    return [
      `${places}: did not end cleanly (${signal ?? `exit code ${code}`})\n${output.join("")}`,
    ];
  }
  return files.flatMap((file, index) => endingProblems(file, endings[index]));
}

function endingProblems({ place, message }, ending) {
  if (message === undefined) return ending.threw ? [`${place}: threw:\n${ending.message}`] : [];
  if (!ending.threw) return [`${place}: shows a message, but did not throw`];
  if (withoutPlaces(ending.message) === withoutPlaces(message)) return [];
  return [`${place}: shows another message than the real one:\n${ending.message}`];
}

/** `softly` names each failure's file and line, which depend on where the example is saved. */
function withoutPlaces(message) {
  return message.replace(/ \([\w.-]+\.[cm]?[jt]s:\d+\)$/gm, "");
}
