import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { inject } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { openProject } from "../../support/project.ts";

const exec = promisify(execFile);

/** Outside the repository, where a consumer cannot reach the repository's own node_modules. */
const HOME = path.join(os.tmpdir(), "vitest-facts-consumers");

/** The ranges that this repository is developed with, for the `packages` of a consumer. */
export function asDeveloped(...names) {
  return Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]));
}

/** The files in a folder, by their paths in it with `prefix` in front, for `files`. */
export function filesIn(folder, prefix = "") {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile());
  return Object.fromEntries(
    files.map((file) => [path.join(prefix, file), fs.readFileSync(path.join(folder, file))]),
  );
}

/**
 * A real project that has installed the packed package and `packages`, and nothing else. It holds
 * only `files`. The install under one `name` is reused for as long as its packages are the same.
 * `node` is the binary that runs Vitest, relative to the project.
 */
export async function createConsumer({ name, packages, files = {}, node = process.execPath }) {
  const dir = path.join(HOME, name);
  const project = openProject(dir, {
    node: path.resolve(dir, node),
    vitest: path.join(dir, "node_modules/vitest/vitest.mjs"),
  });

  fs.mkdirSync(dir, { recursive: true });
  for (const entry of fs.readdirSync(dir))
    if (entry !== "node_modules") remove(project.path(entry));
  const devDependencies = { ...packages, [manifest.name]: `file:${inject("tarball")}` };
  const own = { name, private: true, type: "module", devDependencies };
  project.write("package.json", JSON.stringify(own, null, 2));
  await install(project, packages);
  for (const [file, content] of Object.entries(files)) project.write(file, content);

  return {
    ...project,
    /** Runs the project's own `tsc`. */
    tsc: (...args) => project.node(["node_modules/typescript/bin/tsc", ...args]),
  };
}

async function install(project, packages) {
  const stampFile = "node_modules/.installed.json";
  const { dependencies, peerDependencies, peerDependenciesMeta, bin } = manifest;
  const stamp = JSON.stringify([
    packages,
    dependencies,
    peerDependencies,
    peerDependenciesMeta,
    bin,
  ]);

  if (fs.existsSync(project.path(stampFile)) && project.read(stampFile) === stamp) {
    const installed = project.path(`node_modules/${manifest.name}`);
    const caches = [".vite", ".vitest-cache"].map((name) => project.path(`node_modules/${name}`));
    for (const stale of [`${installed}/dist`, ...caches]) remove(stale);
    await exec("tar", ["-xzf", inject("tarball"), "-C", installed, "--strip-components=1"]);
    for (const command of Object.values(bin)) fs.chmodSync(`${installed}/${command}`, 0o755);
    return;
  }
  remove(project.path("node_modules"));
  const flags = ["--no-audit", "--no-fund", "--no-package-lock", "--prefer-offline"];
  await exec("npm", ["install", ...flags], { cwd: project.dir });
  project.write(stampFile, stamp);
}

function remove(file) {
  fs.rmSync(file, { recursive: true, force: true });
}
