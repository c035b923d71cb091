import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../../..");
const NOT_COPIED = new Set([".git", ".tmp", "coverage", "dist", "node_modules"]);

/** Runs `npm pack` once, on a copy of the repository, so that its own `dist` is left alone. */
export default function pack({ provide }) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "vitest-facts-pack-"));
  const copy = path.join(home, "source");
  const filter = (source) => !NOT_COPIED.has(path.basename(source));
  fs.cpSync(root, copy, { recursive: true, filter });
  fs.symlinkSync(path.join(root, "node_modules"), path.join(copy, "node_modules"), "junction");
  execFileSync("npm", ["pack", "--pack-destination", home], {
    cwd: copy,
    encoding: "utf8",
    stdio: "pipe",
  });
  const tarball = fs.readdirSync(home).find((file) => file.endsWith(".tgz"));
  provide("tarball", path.join(home, tarball));
  return () => fs.rmSync(home, { recursive: true, force: true });
}
