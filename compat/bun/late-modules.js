import "clearshould/register";
import "clearshould/register/object";

for (const name of ["stream", "assert", "http", "util", "readline", "worker_threads"]) {
  await import(`node:${name}`);
}
new Set([1]).shouldContain(1);
