import test from "ava";
import { execFileSync } from "node:child_process";
import { cases } from "./cases/index.js";

const urlOf = (path) => JSON.stringify(new URL(path, import.meta.url).href);

// The flag turns `constructor` and the like into accessors, on which knowing a class depends.
test("every case has the same verdict under --frozen-intrinsics", (t) => {
  const script = `
    import { equal } from ${urlOf("../../dist/esm/index.js")};
    import { cases } from ${urlOf("./cases/index.ts")};
    const verdicts = cases.map(({ title, make }) => {
      const [left, right] = make();
      const { passed, judged } = equal(right).test(left);
      return [title, judged ? passed : "cannot judge"];
    });
    console.log(JSON.stringify(verdicts));`;
  const flags = ["--frozen-intrinsics", "--no-warnings", "--import=tsx", "--input-type=module"];
  const output = execFileSync(process.execPath, [...flags, "--eval", script], { encoding: "utf8" });
  t.deepEqual(
    JSON.parse(output),
    cases.map(({ title, equal }) => [title, equal]),
  );
});
