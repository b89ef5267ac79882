import { format, resolveConfig } from "prettier";
import { join } from "node:path";
import { THAT, type Declared, type Form } from "./declarations.js";
import { root } from "./entries.js";

export const REFERENCE_FILE = "docs/matchers.md";

const MARKER = "<!-- From here on, `npm run api` writes this page from the TSDoc in src. -->";

/** The methods that one entry point puts on one prototype. */
interface Receiver {
  readonly name: string;
  readonly specifier: string;
  readonly forms: readonly Form[];
}

/** The page with its head kept and its tables written anew. */
export async function referenceOf(page: string, declared: readonly Declared[]): Promise<string> {
  const text = [page.split(MARKER)[0] + MARKER, ...sections(declared)].join("\n\n");
  const filepath = join(root, REFERENCE_FILE);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

/** `containADigit` for `shouldContainADigit` and `shouldNotContainADigit`. */
export function matcherName(method: string): string {
  return method.replace(/^should(?:Not)?(.?)/, (_, first: string) => first.toLowerCase());
}

function sections(declared: readonly Declared[]): string[] {
  const exported = new Set(declared.flatMap(({ values }) => values.map(({ name }) => name)));
  const table = (forms: readonly Form[]): string => methodTable(forms, exported);
  const receivers = receiversOf(declared);
  const full = receivers.filter(({ forms }) => forms.some(({ name }) => name === "should"));
  const common = (full[0]?.forms ?? []).filter((form) => full.every((one) => has(one.forms, form)));
  const onThat = declared.flatMap(({ methods }) => methods.get(THAT) ?? []);
  const onPrototypes = receivers.flatMap(({ name, forms }) => (name === "Object" ? [] : forms));
  const onlyOnThat = onThat.filter((form) => !has(onPrototypes, form));
  const withMethods = new Set(
    onThat.filter(({ name }) => name.startsWith("should")).map(({ name }) => matcherName(name)),
  );

  return [
    "## Every receiver",
    `On ${full.map(({ name }) => name).join(", ")} and \`that()\`.`,
    table(common),
    ...receivers.flatMap((receiver) => [
      `## ${titleOf(receiver)}`,
      `From \`${receiver.specifier}\`.`,
      table(receiver.forms.filter((form) => !full.includes(receiver) || !has(common, form))),
    ]),
    "## On that()",
    "`that(value)` has the methods above that fit the value's type, and these.",
    ...[...new Set(onlyOnThat.map(({ group }) => group))].flatMap((group) => [
      group,
      table(onlyOnThat.filter((form) => form.group === group)),
    ]),
    "## Composition and other exports",
    ...declared.flatMap(({ specifier, values }) => {
      const rest = values.filter(({ name }) => name !== "default" && !withMethods.has(name));
      const rows = rest.sort(byName).map(({ usage, summary }) => [`\`${usage}\``, summary]);
      return rows.length > 0 ? markdownTable([`From \`${specifier}\``, "Meaning"], rows) : [];
    }),
  ];
}

function receiversOf(declared: readonly Declared[]): Receiver[] {
  // `clearshould/register` only joins the entries for single prototypes.
  return declared
    .filter(({ specifier }) => specifier.includes("/register/"))
    .flatMap(({ specifier, methods }) =>
      [...methods].map(([name, forms]) => ({ name, specifier, forms })),
    )
    .filter(({ name }) => name !== THAT && !name.startsWith("Readonly"));
}

function titleOf({ name, specifier }: Receiver): string {
  const entry = specifier.split("/").at(-1);
  return entry === name.toLowerCase() ? name : `${name}, with register/${entry}`;
}

function has(forms: readonly Form[], form: Form): boolean {
  // `that()` declares some methods anew, for its own types.
  return forms.some(({ usage, summary }) => usage === form.usage && summary === form.summary);
}

function byName(first: Form, second: Form): number {
  return first.name.localeCompare(second.name, "en");
}

function methodTable(forms: readonly Form[], exported: ReadonlySet<string>): string {
  const matcherOf = (name: string): string | undefined =>
    name.startsWith("should") && exported.has(matcherName(name)) ? matcherName(name) : undefined;
  const rows = forms
    .filter(({ name }) => !(name.startsWith("shouldNot") && matcherOf(name)))
    .sort(byName)
    .map(({ name, usage, summary }) => {
      const names = [usage, matcherOf(name) ?? []].flat();
      return [names.map((code) => `\`${code}\``).join("<br>"), summary];
    });
  return markdownTable(["Method, and its matcher", "Meaning"], rows);
}

function markdownTable(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
