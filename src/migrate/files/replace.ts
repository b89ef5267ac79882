import * as fs from "node:fs";

/** Writes beside the file and then renames, so that it is never left half written. */
export function replaceFile(path: string, bytes: Buffer): void {
  const target = fs.realpathSync(path);
  const { mode, uid, gid } = fs.statSync(target);
  // A rename would go through where a write must not.
  if ((mode & 0o222) === 0) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);
  const draft = `${target}.${process.pid}.tmp`;
  const descriptor = fs.openSync(draft, "wx");
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
