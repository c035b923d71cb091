// npm run bench [-- --rounds 3 app small jsdom floor]
import { parseArgs } from "node:util";
import buildPackage from "../support/build-package.ts";
import { createProject } from "../support/project.ts";
import { choose, printMachine, printTable } from "./command-line.ts";
import { COMPARISONS } from "./comparisons.ts";
import { measureRun, median } from "./measure.ts";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error(`--rounds takes a whole number from 1, not "${values.rounds}".`);
  process.exit(1);
}
const chosen = choose(COMPARISONS, positionals, ["app", "small"]);

let home;
const removePackage = buildPackage({ provide: (_key, folder) => (home = folder) });
try {
  printMachine();
  for (const comparison of chosen) await report(comparison, await measure(comparison));
} finally {
  removePackage();
}

function config({ plugin, test }) {
  return `import react from "@vitejs/plugin-react";
${plugin ? 'import { facts } from "vitest-facts/vite";' : ""}
export default {
  plugins: [react(), ${plugin ? `facts(${JSON.stringify(plugin)})` : ""}],
  test: ${JSON.stringify({ maxWorkers: 2, ...test })},
};`;
}

async function measure({ suite, runs }) {
  const results = new Map(runs.map(({ name }) => [name, []]));
  const projects = runs.map((run) =>
    createProject({ ...run.files, "vite.config.ts": config(run) }, home),
  );
  // In turn, so that a slow minute of the machine falls on all alike.
  for (let round = 1; round <= rounds; round++) {
    for (const [index, { name }] of runs.entries()) {
      const result = await measureRun(projects[index]);
      if (!result.output.includes(`${suite.testCount} passed`)) throw new Error(result.output);
      results.get(name).push(result);
      console.error(`round ${round}: ${name}: ${result.seconds.toFixed(1)} s`);
    }
  }
  return results;
}

function report({ heading, against }, results) {
  const all = (name, figure) => results.get(name).map((result) => result[figure]);
  const time = (name) => median(all(name, "seconds"));
  return printTable(
    heading,
    ["Set-up", "Median", "Range", "Peak memory", ...Object.keys(against)],
    [...results.keys()].map((name) => {
      const seconds = all(name, "seconds");
      const range = [Math.min(...seconds), Math.max(...seconds)].map((value) => value.toFixed(1));
      return [
        name,
        `${time(name).toFixed(1)} s`,
        `${range.join("–")} s`,
        `${median(all(name, "megabytes")).toFixed(0)} MB`,
        ...Object.values(against).map((other) => (time(name) / time(other)).toFixed(2)),
      ];
    }),
  );
}
