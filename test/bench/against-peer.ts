// npm run bench [-- --rounds 5 --only pattern]
import os from "node:os";
import { parseArgs } from "node:util";
import buildPackage from "../support/build-package.ts";
import { createProject } from "../support/project.ts";
import { measureRun, median, printTable } from "./measure.ts";
import { empty, facts, peer, suiteFiles, TEST_COUNT } from "./suite.ts";

const { values: options } = parseArgs({
  options: { rounds: { type: "string", default: "5" }, only: { type: "string", default: "" } },
});

const quick = peer("{ delay: null }");
const RUNS = [
  { name: "facts, default", style: facts, environment: "node", plugin: true },
  ...["happy-dom", "jsdom"].flatMap((environment) => [
    { name: `facts, ${environment}`, style: facts, environment, plugin: true },
    { name: `peer, ${environment}`, style: peer(), environment },
    { name: `peer with delay: null, ${environment}`, style: quick, environment },
    { name: `empty tests, ${environment}`, style: empty, environment },
  ]),
  { name: "empty tests, no DOM", style: empty, environment: "node" },
  {
    name: "peer with our plugin on, happy-dom",
    style: peer(),
    environment: "happy-dom",
    plugin: true,
  },
].filter(({ name }) => new RegExp(options.only).test(name));

const RATIOS = [
  ["facts, default", "peer, happy-dom"],
  ["facts, default", "peer, jsdom"],
  ["facts, happy-dom", "peer, happy-dom"],
  ["facts, jsdom", "peer, jsdom"],
  ["facts, default", "peer with delay: null, happy-dom"],
  ["peer with our plugin on, happy-dom", "peer, happy-dom"],
];

const config = ({ environment, plugin }) => `import react from "@vitejs/plugin-react";
${plugin ? 'import { facts } from "vitest-facts/vite";' : ""}
export default {
  plugins: [react(), ${plugin ? "facts()" : ""}],
  test: { environment: "${environment}", maxWorkers: 2, isolate: true },
};`;

let home;
const removePackage = buildPackage({ provide: (_key, folder) => (home = folder) });
try {
  const results = new Map(RUNS.map(({ name }) => [name, []]));
  const projects = RUNS.map((run) =>
    createProject({ ...suiteFiles(run.style), "vite.config.ts": config(run) }, home),
  );
  // In turn, so that a slow minute of the machine falls on all alike.
  for (let round = 1; round <= Number(options.rounds); round++) {
    for (const [index, { name }] of RUNS.entries()) {
      const result = await measureRun(projects[index]);
      if (!result.output.includes(`${TEST_COUNT} passed`)) throw new Error(result.output);
      results.get(name).push(result);
      console.error(`round ${round}: ${name}: ${result.seconds.toFixed(1)} s`);
    }
  }
  report(results);
} finally {
  removePackage();
}

function report(results) {
  const all = (name, figure) => results.get(name).map((result) => result[figure]);
  const ratio = (a, b, figure) => (median(all(a, figure)) / median(all(b, figure))).toFixed(2);
  console.log(`\nNode ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`);
  printTable(
    ["Suite", "Median", "Range", "Peak memory"],
    [...results.keys()].map((name) => {
      const seconds = all(name, "seconds");
      const range = [Math.min(...seconds), Math.max(...seconds)].map((value) => value.toFixed(1));
      const memory = median(all(name, "megabytes")).toFixed(0);
      return [name, `${median(seconds).toFixed(1)} s`, `${range.join("–")} s`, `${memory} MB`];
    }),
  );
  printTable(
    ["Suite", "Against", "Time", "Memory"],
    RATIOS.filter((pair) => pair.every((name) => results.has(name))).map(([a, b]) => [
      a,
      b,
      ratio(a, b, "seconds"),
      ratio(a, b, "megabytes"),
    ]),
  );
}
