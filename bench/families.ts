import { Bench } from "tinybench";
import { FAMILIES, type Family } from "./family-list.js";
import { messageOf } from "./data.js";
import { duration, printRow } from "./harness.js";
import { warmUp } from "./warm-up.js";

const SMALL = 5;

warmUp();
console.log("\nEach family of matchers, against the fastest of chai, Jest and earl");
for (const [title, family] of Object.entries(FAMILIES)) {
  if (!title.includes(process.env.FAMILY ?? "")) continue;
  for (const size of family.large ? [SMALL, family.large] : [SMALL]) race(title, family, size);
}

function race(title: string, { contenders }: Family, size: number): void {
  const bench = new Bench({
    time: 60,
    iterations: 5,
    warmupTime: 40,
    warmupIterations: 2,
    throws: true,
  });
  const batch = size === SMALL ? 50 : 1;
  // On data that is wrong each must fail, which proves that the work is not skipped.
  for (const check of Object.values(contenders(SMALL, true))) messageOf(check);
  for (const [name, check] of Object.entries(contenders(size, false))) {
    bench.add(name, () => {
      for (let call = 0; call < batch; call++) check();
    });
  }
  const [ours, ...peers] = bench.runSync().map(({ name, result }) => {
    if (result.state !== "completed") throw new Error(`${name} did not complete`);
    return { name, time: result.latency.p50 / batch };
  });
  const [best] = peers.sort((first, second) => first.time - second.time);
  if (!ours || !best) throw new Error(`"${title}" has no peer`);
  const label = size === SMALL ? title : `  among ${size.toLocaleString("en")}`;
  printRow(label, duration(ours.time), best.name, `${(best.time / ours.time).toFixed(2)} ×`);
}
