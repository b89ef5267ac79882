import { rejects } from "node:assert";
import { Bench } from "tinybench";
import { FAMILIES, type Family } from "./family-list.js";
import { isAssertionFailure } from "./data.js";
import { duration, printRow } from "./harness.js";
import { warmUp } from "./warm-up.js";

const SMALL = 5;

warmUp();
console.log("\nEach family of matchers, against the fastest of chai, Jest and earl");
for (const [title, family] of Object.entries(FAMILIES)) {
  if (!title.includes(process.env.FAMILY ?? "")) continue;
  for (const size of family.large ? [SMALL, family.large] : [SMALL])
    await race(title, family, size);
}

async function race(title: string, { contenders }: Family, size: number): Promise<void> {
  const bench = new Bench({
    time: 60,
    iterations: 5,
    warmupTime: 40,
    warmupIterations: 2,
    throws: true,
  });
  const batch = size === SMALL ? 50 : 1;
  // On data that is wrong each must fail, which proves that the work is not skipped.
  for (const check of Object.values(contenders(SMALL, true))) await mustFail(check);
  for (const [name, check] of Object.entries(contenders(size, false))) {
    const first = check();
    bench.add(name, first instanceof Promise ? inTurn(check, batch) : repeated(check, batch));
    await first;
  }
  const [ours, ...peers] = (await bench.run()).map(({ name, result }) => {
    if (result.state !== "completed") throw new Error(`${name} did not complete`);
    return { name, time: result.latency.p50 / batch };
  });
  const [best] = peers.sort((first, second) => first.time - second.time);
  if (!ours || !best) throw new Error(`"${title}" has no peer`);
  const label = size === SMALL ? title : `  among ${size.toLocaleString("en")}`;
  printRow(label, duration(ours.time), best.name, `${(best.time / ours.time).toFixed(2)} ×`);
}

function mustFail(check: () => unknown): Promise<void> {
  return rejects(new Promise((resolve) => resolve(check())), isAssertionFailure);
}

function repeated(check: () => unknown, times: number): () => void {
  return () => {
    for (let call = 0; call < times; call++) check();
  };
}

function inTurn(check: () => unknown, times: number): () => Promise<void> {
  return async () => {
    for (let call = 0; call < times; call++) await check();
  };
}
