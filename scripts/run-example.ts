// Installs this package into an example app, as a user would have it, and runs the app's facts.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const [name = "", ...vitestArgs] = process.argv.slice(2);
const app = path.resolve(import.meta.dirname, "../examples", name);

function npm(...args: string[]): void {
  const shell = process.platform === "win32";
  const { status } = spawnSync("npm", args, { cwd: app, stdio: "inherit", shell });
  if (status !== 0) process.exit(status ?? 1);
}

// npm would keep the copy from an earlier run, whose version is the same.
fs.rmSync(path.join(app, "node_modules", "vitest-facts"), { recursive: true, force: true });
npm("install");
npm("test", "--", "--run", ...vitestArgs);
