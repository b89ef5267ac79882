import type { Setting } from "../sites/setting.js";
import type { Source } from "../syntax/source.js";
import type { Writer } from "./writer.js";

export function isModule(
  { program, path, scopes, isTypeScript }: Source,
  setting: Setting,
): boolean {
  if (/\.[cm]js$/i.test(path)) return /mjs$/i.test(path);
  if (program.body.some(({ type }) => /^(?:Import|Export)/.test(type))) return true;
  if (scopes.variables.some(({ name }) => /^(?:require|__dirname)$/.test(name))) return false;
  return isTypeScript || program.sourceType === "module" || setting.isModule === true;
}

export function importLines(imported: string[], asModule: boolean, writer: Writer): string[] {
  const [from, end] = [writer.text({ quoted: "clearshould" }), writer.style.semicolon];
  const statement = (names: string[], kind = ""): string[] => {
    const specifiers = names.map((name) => {
      const local = writer.names.localFor(name);
      return local === name ? name : `${name}${asModule ? " as" : ":"} ${local}`;
    });
    const list =
      specifiers.join(", ").length > 60
        ? `{\n  ${specifiers.join(",\n  ")},\n}`
        : `{ ${specifiers.join(", ")} }`;
    if (names.length === 0) return [];
    return [
      asModule
        ? `import ${kind}${list} from ${from}${end}`
        : `const ${list} = require(${from})${end}`,
    ];
  };
  const values = statement(imported.filter((name) => name !== "Matcher"));
  if (!imported.includes("Matcher")) return values;
  const alias = `type ${writer.names.localFor("Matcher")}<T> = import(${from}).Matcher<T>${end}`;
  return [...values, ...(asModule ? statement(["Matcher"], "type ") : [alias])];
}
