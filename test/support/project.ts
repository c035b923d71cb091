import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { inject } from "vitest";

const VITEST = path.resolve(import.meta.dirname, "../../node_modules/vitest/vitest.mjs");

/** The text of a config with the React plugin and ours. Each argument is source code. */
export function config({ options = "", test = "{}" } = {}) {
  return `import react from "@vitejs/plugin-react";
import { facts } from "vitest-facts/vite";
export default { plugins: [react(), facts(${options})], test: ${test} };
`;
}

/** A throw-away project that has the built package and this repository's dev dependencies. */
export function createProject(files = {}, home = inject("e2eHome")) {
  const project = openProject(fs.mkdtempSync(path.join(home, "project-")));
  const defaults = { "package.json": '{ "type": "module" }', "vite.config.ts": config() };
  for (const [file, content] of Object.entries({ ...defaults, ...files })) {
    project.write(file, content);
  }
  return { ...project, installed: path.join(home, "node_modules", "vitest-facts") };
}

/** Reads, writes and runs the project in a folder. */
export function openProject(dir, { node = process.execPath, vitest = VITEST } = {}) {
  /** Starts a Node script: in CI mode, or with `ci: false` as on a developer's machine. */
  function start(args, { ci = true, env = {} } = {}) {
    const { PATH, HOME } = process.env;
    const child = spawn(node, args, {
      cwd: dir,
      env: { PATH, HOME, NO_COLOR: "1", ...(ci && { CI: "true" }), ...env },
    });
    let printed = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => (printed += text));
    }
    const output = () => stripVTControlCharacters(printed);
    const done = once(child, "close").then(([status]) => ({ status, output: output() }));
    return { child, output, done };
  }

  return {
    dir,
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), "utf8"),
    write(file, content) {
      fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
      fs.writeFileSync(path.join(dir, file), content);
    },
    /** Runs a Node script to its end. */
    node: (args, options) => start(args, options).done,
    /** Starts any Vitest command, such as watch mode, and leaves it running. */
    start: (args, options) => start([vitest, ...args], options),
    /** `vitest run`, with each test's result under its title. */
    async run(args = [], options = {}) {
      const report = path.join(dir, "report.json");
      fs.rmSync(report, { force: true });
      const reporters = ["--reporter=json", "--reporter=default", `--outputFile.json=${report}`];
      const result = await start([vitest, "run", ...args, ...reporters], options).done;
      const files = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report)).testResults : [];
      const tests = files.flatMap((file) => file.assertionResults);
      const byTitle = (read) => Object.fromEntries(tests.map((test) => [test.title, read(test)]));
      return {
        ...result,
        tests,
        statuses: byTitle((test) => test.status),
        failures: byTitle((test) => test.failureMessages.join("\n")),
      };
    },
  };
}

/** The source of a sequencer that runs the files in the order of their names. */
export const BY_NAME = `class { shard(files) { return files; }
  sort(files) { return files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId)); } }`;
