import type { Setting } from "../sites/setting.js";
import type { Source } from "../syntax/source.js";
import { CONSTANTS } from "./constants/all.js";
import { headerPlaceOf } from "./header-place.js";
import { importLines, isModule } from "./imports.js";
import { needsSemicolon } from "./style.js";
import type { Writer } from "./writer.js";

/** Adds the import and the constants that the converted assertions use. */
export function addHeader(source: Source, writer: Writer, setting: Setting): void {
  const { names, style } = writer;
  const used = new Set(source.scopes.variables.flatMap(({ name }) => names.added.get(name) ?? []));
  const constants = new Map<string, string>();
  for (const name of used) {
    if (!Object.hasOwn(CONSTANTS, name)) continue;
    const [comment, template] = CONSTANTS[name] as [string, string];
    const code = `const $${name} = ${template};`
      .replace(/«(.*?)»/g, source.isTypeScript ? "$1" : "")
      .replace(/\$(\w+)/g, (_, inner: string) => {
        const local = names.localFor(inner);
        if (names.added.has(local)) used.add(inner);
        return local;
      });
    constants.set(
      name,
      `// ${comment}\n${code.replaceAll('"', style.quote).replace(/;$/gm, style.semicolon)}`,
    );
  }
  const imported = [...used]
    .filter((name) => !constants.has(name))
    .sort((a, b) => a.localeCompare(b, "en"));
  const lines = [
    ...importLines(imported, isModule(source, setting), writer),
    ...(constants.size > 0 ? [""] : []),
    ...Object.keys(CONSTANTS).flatMap((name) => constants.get(name) ?? []),
  ];
  if (lines.length === 0) return;
  const place = headerPlaceOf(source);
  if (!style.semicolon && needsSemicolon(source, place ?? 0)) lines.push(`${lines.pop()};`);
  const isLineEnd = /^[ \t]*[\r\n]/.test(source.text.slice(place));
  const text =
    place === undefined
      ? `${lines.join("\n")}\n\n`
      : `\n${lines.join("\n")}${isLineEnd ? "" : "\n"}`;
  source.replace(place ?? 0, place ?? 0, text.replaceAll("\n", style.lineEnd));
}
