import { join } from "node:path";
import ts from "typescript";
import { entries, root, type Entry } from "./entries.js";

/** One overload of a function or a method, or a plain property. */
export interface Form {
  readonly name: string;
  /** Such as `shouldBeCloseTo(expected, tolerance?)`. */
  readonly usage: string;
  readonly summary: string;
  /** The summary of the interface that declares it. */
  readonly group: string;
  /** The same node wherever the form is inherited. */
  readonly declaration: ts.Node;
}

/** What the types of an entry point promise. */
export interface Declared extends Entry {
  readonly values: readonly Form[];
  readonly types: readonly string[];
  /** The methods that it adds, by the name of a global type or `that()`. */
  readonly methods: ReadonlyMap<string, readonly Form[]>;
}

export const THAT = "that()";

const PROBE = join(root, "src/probe.ts").replaceAll("\\", "/");
// `any` is offered the methods of every type.
const PROBE_TEXT = 'export declare const subject: import("./index.js").That<any>;';

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  root,
);
const host = cachingHost();

/** Reads each entry point in a program of its own, so that it shows only its own global types. */
export function readDeclarations(): Declared[] {
  const all = entries.map(readEntry);
  const always = new Set(all[0]?.methods.get(THAT)?.map((form) => form.declaration));
  for (const { methods } of all.slice(1)) {
    const added = methods.get(THAT)?.filter((form) => !always.has(form.declaration)) ?? [];
    if (added.length > 0) methods.set(THAT, added);
    else methods.delete(THAT);
  }
  return all;
}

function readEntry(entry: Entry): Declared & { methods: Map<string, Form[]> } {
  const program = ts.createProgram([entry.source, PROBE], options, host);
  const checker = program.getTypeChecker();
  const exportsOf = (path: string): ts.Symbol[] => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile);
    return module ? checker.getExportsOfModule(module) : [];
  };
  const formsOf = (symbols: ts.Symbol[]): Form[] =>
    symbols.flatMap((symbol) => readForms(checker, symbol));

  const methods = new Map<string, Form[]>();
  for (const global of extendedGlobals(program)) {
    const members = checker.getDeclaredTypeOfSymbol(global).getProperties();
    methods.set(global.name, formsOf(members.filter(({ name }) => name.startsWith("should"))));
  }
  const members = checker.getTypeOfSymbol(exportsOf(PROBE)[0] as ts.Symbol).getProperties();
  methods.set(THAT, formsOf(members.filter(({ name }) => !name.startsWith("__@"))));

  const exported = exportsOf(entry.source);
  const isValue = (symbol: ts.Symbol): boolean =>
    (resolve(checker, symbol).flags & ts.SymbolFlags.Value) !== 0 &&
    !symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
  return {
    ...entry,
    values: formsOf(exported.filter(isValue)),
    types: exported.filter((symbol) => !isValue(symbol)).map(({ name }) => name),
    methods,
  };
}

/** The interfaces that the package's own files merge into with `declare global`. */
function extendedGlobals(program: ts.Program): Set<ts.Symbol> {
  const checker = program.getTypeChecker();
  const names = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) => file.statements.filter(ts.isModuleDeclaration))
    .filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation)
    .flatMap(({ body }) => (body as ts.ModuleBlock).statements.filter(ts.isInterfaceDeclaration))
    .map(({ name }) => name);
  return new Set(names.map((name) => checker.getSymbolAtLocation(name) as ts.Symbol));
}

function readForms(checker: ts.TypeChecker, symbol: ts.Symbol): Form[] {
  const { name } = symbol;
  const target = resolve(checker, symbol);
  const summaryOf = (documented?: ts.Symbol | ts.Signature): string =>
    ts.displayPartsToString(documented?.getDocumentationComment(checker)).replace(/\s+/g, " ");
  const form = (usage: string, summary: string, declaration: ts.Node): Form => {
    const { parent } = declaration;
    const owner = ts.isInterfaceDeclaration(parent) && checker.getSymbolAtLocation(parent.name);
    return { name, usage, summary, declaration, group: owner ? summaryOf(owner) : "" };
  };
  const signatures = checker.getTypeOfSymbol(target).getCallSignatures();
  if (signatures.length === 0) {
    return [form(name, summaryOf(target), target.declarations?.[0] as ts.Node)];
  }
  return signatures.filter(isListed).map((signature) => {
    const declaration = signature.getDeclaration();
    return form(`${name}(${parametersOf(declaration)})`, summaryOf(signature), declaration);
  });
}

/** A hidden overload only widens the types of the one before it. */
function isListed(signature: ts.Signature): boolean {
  return !signature.getJsDocTags().some(({ name }) => name === "hidden");
}

function parametersOf({ parameters }: ts.SignatureDeclaration): string {
  return parameters
    .map(({ dotDotDotToken, name, questionToken, initializer }) =>
      [dotDotDotToken && "...", name.getText(), (questionToken ?? initializer) && "?"].join(""),
    )
    .filter((parameter) => parameter !== "this")
    .join(", ");
}

function resolve(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function cachingHost(): ts.CompilerHost {
  const plain = ts.createCompilerHost(options, true);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return {
    ...plain,
    getSourceFile(name, version) {
      if (!parsed.has(name)) {
        const probe = name === PROBE ? ts.createSourceFile(name, PROBE_TEXT, version, true) : null;
        parsed.set(name, probe ?? plain.getSourceFile(name, version));
      }
      return parsed.get(name);
    },
  };
}
