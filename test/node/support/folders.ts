import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const NOBODY = 65534;

/**
 * Makes a temporary folder the working directory until the test ends, so that messages show short
 * paths. An entry is a file's content, `{ linkTo }`, or `null` for a folder. For serial tests.
 */
export function enterFolder(t, entries = {}) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "clearshould-"))];
  chmodSync(folder, 0o755);
  process.chdir(folder);
  t.teardown(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  for (const [path, content] of Object.entries(entries)) {
    mkdirSync(content === null ? path : dirname(path), { recursive: true });
    if (content?.linkTo) symlinkSync(content.linkTo, path);
    else if (content !== null) writeFileSync(path, content);
  }
  return process.cwd();
}

/** Runs an action while nobody may open the path. Root may open anything, so it steps down. */
export function whileLocked(path, action) {
  const isRoot = process.geteuid() === 0;
  chmodSync(path, 0o000);
  if (isRoot) process.seteuid(NOBODY);
  try {
    action();
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(path, 0o755);
  }
}
