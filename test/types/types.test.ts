import test from "ava";
import ts from "typescript";
import * as library from "../../src/index.js";
import "../../src/register.js";
import { errorsIn, filesIn, programOf } from "./support/programs.js";

const PROGRAMS = {
  plain: "clearshould alone",
  merged: "declarations merged into Subject and into classes",
  register: "clearshould/register",
  object: "clearshould/register/object",
  node: "clearshould/register/node",
  runners: "the mocks and matchers of Jest, Vitest and Sinon",
  "jest-globals": "the global types of Jest",
  chai: "chai's should",
  "should-js": "should.js",
};

for (const [folder, title] of Object.entries(PROGRAMS)) {
  test(`what must and must not compile with ${title}`, (t) => {
    t.deepEqual(errorsIn(filesIn(folder)), []);
  });
}

for (const file of filesIn("entries")) {
  test(`${file} declares the methods of one prototype`, (t) => {
    t.deepEqual(errorsIn([file]), []);
  });
}

const program = programOf(["support/receivers.ts"]);
const checker = program.getTypeChecker();
const sourceFiles = program
  .getSourceFiles()
  .filter((file) => !file.isDeclarationFile && !program.getRootFileNames().includes(file.fileName));

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file));
const isMethodName = (name) => name.startsWith("should");

function membersOf(receiver) {
  const receivers = exportsOf(program.getSourceFile(program.getRootFileNames()[0]));
  const type = checker.getTypeOfSymbol(receivers.find(({ name }) => name === receiver));
  return checker.getPropertiesOfType(checker.getApparentType(type));
}

function undocumented(symbols) {
  const lacksSentence = (signature) =>
    !/^[A-Z].* .*\.$/s.test(ts.displayPartsToString(signature.getDocumentationComment(checker)));
  return symbols
    .filter((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().some(lacksSentence))
    .map(({ name }) => name);
}

const PROTOTYPES = { String, Number, BigInt, Boolean, Date, Array, Set, Map };

for (const [name, { prototype }] of Object.entries(PROTOTYPES)) {
  const declared = membersOf(`some${name}`).filter((member) => isMethodName(member.name));

  test(`${name} declares exactly the methods that it has`, (t) => {
    const installed = Object.getOwnPropertyNames(prototype).filter(isMethodName);
    t.deepEqual(declared.map((member) => member.name).sort(), installed.sort());
  });

  test(`every method of ${name} has a sentence on hover`, (t) => {
    t.deepEqual(undocumented(declared), []);
  });
}

test("that() declares exactly the methods that it has", (t) => {
  const installed = new Set();
  for (let link = library.that(1); link; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) installed.add(name);
  }
  const declared = membersOf("someSubject").map(({ name }) => name);
  t.deepEqual(declared.filter(isMethodName).sort(), [...installed].filter(isMethodName).sort());
});

test("every method of that() and of Object has a sentence on hover", (t) => {
  const onObject = membersOf("someObject").filter(({ name }) => isMethodName(name));
  t.is(onObject.length, 8);
  t.deepEqual(undocumented([...membersOf("someSubject"), ...onObject]), []);
});

test("every exported function has a sentence on hover", (t) => {
  t.deepEqual(undocumented(membersOf("theLibrary")), []);
});

test("every exclusive range says on hover which end it excludes", (t) => {
  const ranges = [...membersOf("someSubject"), ...membersOf("theLibrary")].filter(({ name }) =>
    name.includes("ExclusiveRange"),
  );
  const isSilent = (symbol) =>
    !/exclude/.test(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
  t.not(ranges.length, 0);
  t.deepEqual(
    ranges.filter(isSilent).map(({ name }) => name),
    [],
  );
});

test("no type is written with any", (t) => {
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  t.true(sourceFiles.some(({ fileName }) => fileName.endsWith("src/types/values.ts")));
  t.deepEqual(
    sourceFiles.filter(hasAny).map(({ fileName }) => fileName),
    [],
  );
});

test("the methods of collections do not depend on the element type, which would slow tsc", (t) => {
  for (const name of ["Array", "Set", "Map"]) {
    const owners = membersOf(`some${name}`)
      .filter((member) => isMethodName(member.name))
      .flatMap((member) => member.declarations.map((declaration) => declaration.parent))
      .filter((owner) => owner.typeParameters?.some((parameter) => !parameter.default));
    t.deepEqual(
      owners.map((owner) => owner.name.text),
      [],
    );
  }
});
