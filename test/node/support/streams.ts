/** Puts a recorder in place of the real standard output until the test ends. For serial tests. */
export function recordStdout(t) {
  const chunks = [];
  process.stdout.write = (chunk) => chunks.push(String(chunk)) > 0;
  t.teardown(() => delete process.stdout.write);
  return chunks;
}

/** Everything that a capture replaces, as it stands now. */
export function replaceables() {
  return [process.stdout, process.stderr]
    .map((stream) => Object.getOwnPropertyDescriptor(stream, "write"))
    .concat(Object.getOwnPropertyDescriptors(console));
}
