import { duration, mediansInTurns, outputOf, printRow } from "./harness.js";

const IMPORTS = {
  "clearshould/register": "../dist/esm/register.js",
  chai: "chai",
  "should.js": "should",
  earl: "earl",
  "Jest's expect": "expect",
};

function importTime(specifier: string): number {
  const script = `
    const start = performance.now();
    await import(${JSON.stringify(specifier)});
    console.log(performance.now() - start);`;
  return Number(outputOf("--input-type=module", "--eval", script));
}

const times = mediansInTurns(
  101,
  Object.values(IMPORTS).map((specifier) => () => importTime(specifier)),
);
console.log("\nImporting in a new process");
Object.keys(IMPORTS).forEach((name, index) => {
  const time = times[index] as number;
  printRow(name, duration(time), `${(time / (times[0] as number)).toFixed(2)} ×`);
});
