import { Worker } from "node:worker_threads";
import { OUT_OF_TIME } from "../protocol.js";

/** Milliseconds of processor time, which other load on the machine does not use up. */
export function spent(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);

/** Ends the process once it has spent this much more. */
export function allow(milliseconds: number): void {
  deadline[0] = spent() + milliseconds;
}

// In a thread of its own, since an endless loop never yields.
const watchdog = `
  const deadline = require("node:worker_threads").workerData;
  const spent = ${spent};
  setInterval(() => spent() > deadline[0] && process.kill(process.pid, "${OUT_OF_TIME}"), 100);`;
new Worker(watchdog, { eval: true, execArgv: [], workerData: deadline }).unref();
