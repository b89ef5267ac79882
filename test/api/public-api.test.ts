import test from "ava";
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { readDeclarations, THAT } from "../../scripts/api/declarations.js";
import { root } from "../../scripts/api/entries.js";
import { LIST_FILE, listOf } from "../../scripts/api/list.js";
import { matcherName, REFERENCE_FILE, referenceOf } from "../../scripts/api/reference.js";
import { read, tableRows } from "../docs/support/pages.js";

const declared = readDeclarations();
const committed = read(LIST_FILE).trimEnd().split("\n");
const current = listOf(declared);

const namesOf = (forms) => [...new Set(forms.map(({ name }) => name))].sort();
const without = (items, others) => items.filter((item) => !others.includes(item));

async function installedBy(specifier) {
  const script = fileURLToPath(new URL("installed-methods.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [script, specifier]);
  return JSON.parse(stdout).sort();
}

test("nothing has disappeared from the public API", (t) => {
  t.deepEqual(without(committed, current), []);
});

test("everything public is on the list", (t) => {
  t.deepEqual(without(current, committed), [], "If this is meant to be public: npm run api");
});

for (const { specifier, registers, values, methods } of declared) {
  // A runner's entry loads only inside that runner. Here that is AVA, but not in a child process.
  const needsOtherRunner = /\/(?:jest|vitest)$/.test(specifier);
  if (specifier !== "clearshould/ava" && !needsOtherRunner) {
    test.serial(`${specifier} installs exactly the methods that it declares`, async (t) => {
      const promised = [...methods]
        .filter(([receiver]) => !receiver.startsWith("Readonly"))
        .flatMap(([receiver, forms]) => namesOf(forms).map((name) => `${receiver}.${name}`));
      t.deepEqual(await installedBy(specifier), promised.sort());
    });
  }
  if (!registers && !needsOtherRunner) {
    test(`${specifier} exports exactly the values that it declares`, async (t) => {
      t.deepEqual(Object.keys(await import(specifier)).sort(), namesOf(values));
    });
  }
}

test("a readonly collection has the methods of its mutable twin", (t) => {
  const { methods } = declared.find(({ specifier }) => specifier === "clearshould/register");
  for (const name of ["Array", "Set", "Map"]) {
    t.deepEqual(namesOf(methods.get(`Readonly${name}`)), namesOf(methods.get(name)));
  }
});

test("every function and method has a sentence to show on hover", (t) => {
  const forms = declared.flatMap(({ values, methods }) => [values, ...methods.values()].flat());
  t.deepEqual(namesOf(forms.filter(({ name, summary }) => name !== "default" && !summary)), []);
});

test(`${REFERENCE_FILE} is current`, async (t) => {
  const page = read(REFERENCE_FILE);
  t.is(page, await referenceOf(page, declared), "To write it anew: npm run api");
});

test(`${REFERENCE_FILE} has a row for every export and method`, (t) => {
  const listed = tableRows(read(REFERENCE_FILE))
    .flatMap(([names]) => names.split("<br>"))
    .map((cell) => /^`(\w+)/.exec(cell)?.[1]);
  const values = namesOf(declared.flatMap((entry) => entry.values));
  const methods = namesOf(declared.flatMap((entry) => entry.methods.get(THAT) ?? []));
  const isNegation = (name) => name.startsWith("shouldNot") && values.includes(matcherName(name));
  const wanted = [...values, ...methods.filter((name) => !isNegation(name))];
  t.deepEqual(without(wanted, [...listed, "default"]), []);
});

test("TypeDoc is given exactly the entry points of the package", (t) => {
  const documented = JSON.parse(read("typedoc.json")).entryPoints.flatMap((pattern) => {
    const folder = join(root, pattern.replace("*.ts", ""));
    return readdirSync(folder).flatMap((name) => (name.endsWith(".ts") ? join(folder, name) : []));
  });
  t.deepEqual(documented.sort(), declared.map(({ source }) => source).sort());
});
