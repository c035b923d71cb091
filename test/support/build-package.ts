import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

/** Builds the package into a node_modules folder that the end-to-end projects are made beside. */
export default function buildPackage({ provide }) {
  fs.mkdirSync(path.join(root, ".tmp"), { recursive: true });
  const home = fs.mkdtempSync(path.join(root, ".tmp", "e2e-"));
  const installed = path.join(home, "node_modules", "vitest-facts");
  const rolldown = path.join(root, "node_modules/rolldown/bin/cli.mjs");
  const args = [rolldown, "--config", "--dir", path.join(installed, "dist")];
  execFileSync(process.execPath, args, { cwd: root, stdio: "pipe" });
  fs.copyFileSync(path.join(root, "package.json"), path.join(installed, "package.json"));
  provide("e2eHome", home);
  return () => fs.rmSync(home, { recursive: true, force: true });
}
