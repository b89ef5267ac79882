import test from "ava";
import { programOf } from "./support/programs.js";

const DEPRECATED = [6385, 6387];

test("the editor strikes through the checks that every promise passes, and no others", (t) => {
  const program = programOf(["support/unawaited.ts"]);
  const file = program.getSourceFile(program.getRootFileNames()[0]);
  const lines = file.text.split("\n");
  const struck = program
    .getSuggestionDiagnostics(file)
    .filter(({ code }) => DEPRECATED.includes(code))
    .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line]);
  t.deepEqual(program.getSemanticDiagnostics(file), []);
  t.not(struck.length, 0);
  t.deepEqual(
    struck,
    lines.filter((line) => line.endsWith("// struck")),
  );
});
