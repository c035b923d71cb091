import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Windows refuses a rename with these while an editor or a virus scanner has either file open. */
const LOCKED = new Set(["EPERM", "EACCES", "EBUSY"]);
const FIRST_PAUSE_MS = 10;
const LAST_PAUSE_MS = 1000;

/**
 * Replaces a file's content in one step, so that a crash leaves the old or the new content and
 * never a part. Returns false, and writes nothing, if the file no longer holds `before`.
 */
export async function replaceFile(
  file: string,
  before: Uint8Array,
  after: Uint8Array,
): Promise<boolean> {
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
    for (let pause = FIRST_PAUSE_MS; ; pause *= 2) {
      try {
        if (!fs.readFileSync(target).equals(before)) return false;
        fs.renameSync(draft, target);
        return true;
      } catch (error) {
        const { code = "" } = error as NodeJS.ErrnoException;
        if (pause > LAST_PAUSE_MS || !LOCKED.has(code)) throw error;
        await sleep(pause);
      }
    }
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
