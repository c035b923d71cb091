import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/**
 * Replaces a file's content in one step, so that a crash leaves the old or the new content and
 * never a part. Returns false, and writes nothing, if the file no longer holds `before`.
 */
export function replaceFile(file: string, before: Uint8Array, after: Uint8Array): boolean {
  // Renaming onto a link would replace the link.
  const target = fs.realpathSync(file);
  const { mode, uid, gid } = fs.statSync(target);
  // Renaming needs no right to the file, and root has every right.
  if (!(mode & 0o222)) throw new Error("it is read-only");
  fs.accessSync(target, fs.constants.W_OK);

  const draft = path.join(path.dirname(target), `.vitest-facts-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, after, { flag: "wx", mode: 0o600, flush: true });
    keepOwner(draft, uid, gid);
    fs.chmodSync(draft, mode);
    if (!fs.readFileSync(target).equals(before)) return false;
    fs.renameSync(draft, target);
    return true;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** A run as root, as in a container, must not take the file from its owner. */
function keepOwner(file: string, uid: number, gid: number): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away. For anyone else it becomes theirs, as with an editor.
  }
}
