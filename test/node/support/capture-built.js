// Prints what a capture by the ES module build hears around one by the CommonJS build.
import { captureOutput } from "clearshould/node";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";

if (process.argv[2] === "worker") {
  new Worker(new URL(import.meta.url));
} else {
  const required = createRequire(import.meta.url)("clearshould/node");
  const captured = await captureOutput(async () => {
    const inner = await required.captureOutput(() => process.stdout.write("inner\n"));
    console.log("outer");
    return inner.stdout;
  });
  console.log(JSON.stringify(captured));
}
