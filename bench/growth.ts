import { duration, median, outputOf, pathOf, printRow } from "./harness.js";
import { range } from "./data.js";
import { SHAPES, type Shape } from "./shapes.js";

interface Cost {
  readonly time: number;
  /** The process's peak, data included, above what it held before the data was built. */
  readonly megabytes: number;
}

function measureHere(shape: Shape, size: number): Cost {
  const before = process.resourceUsage().maxRSS;
  const assertion = shape.prepare(size);
  const times = range(9, () => {
    const start = performance.now();
    assertion();
    return performance.now() - start;
  });
  return { time: median(times), megabytes: (process.resourceUsage().maxRSS - before) / 1024 };
}

/** A process for each measurement, since peak memory only ever rises. */
function measure(name: string, size: number): Cost {
  return JSON.parse(
    outputOf("--max-old-space-size=1024", "--import=tsx", pathOf("growth.ts"), name, String(size)),
  ) as Cost;
}

const [name, size] = process.argv.slice(2);
if (name) {
  console.log(JSON.stringify(measureHere(SHAPES[name] as Shape, Number(size))));
} else {
  console.log("\nGrowth at ten times the size, under a 1 GB heap");
  printRow("", "size", "time", "growth", "peak memory", "growth");
  for (const [title, shape] of Object.entries(SHAPES)) {
    const [small, large] = [measure(title, shape.size), measure(title, shape.size * 10)];
    printRow(
      title,
      (shape.size * 10).toLocaleString("en"),
      duration(large.time),
      `${(large.time / small.time).toFixed(1)} ×`,
      `${large.megabytes.toFixed(0)} MB`,
      // Less than a megabyte is below what the system can tell.
      `${(large.megabytes / Math.max(1, small.megabytes)).toFixed(1)} ×`,
    );
  }
}
