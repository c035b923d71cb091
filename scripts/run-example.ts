// Installs this package into the example apps, as a user would have it, then runs the facts and the
// type check of each. Arguments name the apps; without any, all of them run.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const EXAMPLES = path.resolve(import.meta.dirname, "../examples");

function npm(app: string, ...args: string[]): void {
  const shell = process.platform === "win32";
  const { status, error } = spawnSync("npm", args, { cwd: app, stdio: "inherit", shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function runExample(name: string): void {
  const app = path.join(EXAMPLES, name);
  console.log(`\nexamples/${name}`);
  // npm would keep the copy from an earlier run, whose version is the same.
  fs.rmSync(path.join(app, "node_modules", "vitest-facts"), { recursive: true, force: true });
  npm(app, "install");
  npm(app, "test", "--", "--run");
  npm(app, "run", "typecheck");
}

const known = fs
  .readdirSync(EXAMPLES)
  .filter((name) => fs.existsSync(path.join(EXAMPLES, name, "package.json")));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no example "${unknown}". The examples are ${known.join(", ")}.`);
  process.exit(2);
}
for (const name of asked.length > 0 ? asked : known) runExample(name);
