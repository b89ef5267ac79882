import { duration, mediansInTurns, outputOf, printRow } from "./harness.js";

/** Function bodies that return a number, run in a process of their own with nothing else loaded. */
const WORKLOADS = {
  arrays: `
    const list = Array.from({ length: 2000 }, (_, index) => (index * 7919) % 1000);
    const kept = [...list.map((n) => n + 1).filter((n) => n % 3), ...list.slice(5)].concat(list);
    let sum = kept.sort((a, b) => a - b).indexOf(500);
    for (const n of kept) sum += n;
    return sum;`,
  strings: `
    let sum = 0;
    for (let index = 0; index < 2000; index++) {
      const text = ("item " + index + ",x").toUpperCase().replace(/X/, "y");
      sum += text.split(",").length + text.slice(2).trim().indexOf("M") + [...text].length;
    }
    return sum;`,
  Maps: `
    const [map, set] = [new Map(), new Set()];
    for (let index = 0; index < 5000; index++) set.add(map.set(index, index).get(index >> 1));
    let sum = new Set(set).size;
    for (const [key, value] of new Map(map)) sum += key + value;
    return sum;`,
};

function bestTime(body: string, registers: boolean): number {
  const script = `
    ${registers ? 'await import("../dist/esm/register.js");' : ""}
    const work = () => { ${body} };
    let best = Infinity;
    for (let round = 0; round < 300; round++) {
      const start = performance.now();
      if (!(work() > 0)) throw new Error("The work was skipped");
      best = Math.min(best, performance.now() - start);
    }
    console.log(best);`;
  return Number(outputOf("--input-type=module", "--eval", script));
}

console.log("\nThe user's own code: without register, with it, and the ratio");
for (const [name, body] of Object.entries(WORKLOADS)) {
  const [plain, registered] = mediansInTurns(9, [
    () => bestTime(body, false),
    () => bestTime(body, true),
  ]) as [number, number];
  printRow(name, duration(plain), duration(registered), `${(registered / plain).toFixed(2)} ×`);
}
