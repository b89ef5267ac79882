import { execFile } from "node:child_process";
import { promisify } from "node:util";
import test from "ava";

const PROGRAM = `
  import { that } from "./dist/esm/index.js";
  const endless = (keys) =>
    new Proxy({}, {
      ownKeys: () => keys,
      getOwnPropertyDescriptor: (_, key) => (keys.includes(key) ? { enumerable: true, configurable: true } : undefined),
      get: (_, key) => (keys.includes(key) ? endless(keys) : undefined),
    });
  const keys = Array.from({ length: Number(process.argv[1]) }, (_, at) => "key" + at);
  for (const around of [(value) => value, (value) => new Set([[value], [1]])]) {
    try {
      that(around(endless(keys))).shouldNotEqual(around(endless(keys)));
    } catch (error) {
      console.log(error.cause.message);
    }
  }`;

for (const width of [1, 100]) {
  test(`two endless proxies of ${width} keys are refused within a small heap`, async (t) => {
    const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", PROGRAM];
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, `${width}`]);
    t.regex(stdout, /^(?:the value still goes on \d+ levels down\n){2}$/);
  });
}
