// npm run bench:scale [-- growth limits leaks workers]
import { execFileSync } from "node:child_process";
import path from "node:path";
import { build } from "rolldown";
import buildPackage from "../support/build-package.ts";
import { config, createProject } from "../support/project.ts";
import { appSuite } from "./app-suite.ts";
import { choose, printMachine, printTable } from "./command-line.ts";
import { LIMITS } from "./limits.ts";
import { measureRun } from "./measure.ts";
import { factFile, WORKLOADS } from "./workloads.ts";

const HEAP_CAP = "--max-old-space-size=2048";
const TIME_CAP = 120_000;
const LEAK_FACTS = 10_000;
const LOOP = `for (let row = 0; row < ${LEAK_FACTS}; row++)`;
const WARM_FILES = 200;

const parts = choose({ growth, limits, leaks, workers }, process.argv.slice(2));
let home;
const removePackage = buildPackage({ provide: (_key, folder) => (home = folder) });
try {
  printMachine();
  for (const part of parts) await part();
} finally {
  removePackage();
}

/** Bundles a script as the package is, since a TypeScript loader adds work to each function. */
async function script(name, flags) {
  const file = path.join(home, `${name}.mjs`);
  const input = path.join(import.meta.dirname, `${name}.ts`);
  await build({ input, platform: "node", logLevel: "silent", output: { file } });
  return (...args) =>
    JSON.parse(execFileSync(process.execPath, [...flags, file, ...args], { timeout: TIME_CAP }));
}

async function growth() {
  const measure = await script("run-workload", ["--expose-gc"]);
  await printTable(
    "Growth",
    ["Work", "Size", "Time", "Ten times the size", "Time ratio", "Memory ratio"],
    Object.entries(WORKLOADS).map(([name, { size }]) => {
      const [small, large] = [measure(name, 1), measure(name, 10)];
      const ratio = (figure) => (large[figure] / small[figure]).toFixed(1);
      const times = [small, large].map(({ milliseconds }) => `${milliseconds.toFixed(0)} ms`);
      return [name, size, ...times, ratio("milliseconds"), ratio("megabytes")];
    }),
  );
}

async function limits() {
  const attempt = await script("run-limit", [HEAP_CAP]);
  await printTable(
    "At the limits",
    ["Input", "Outcome", "Time", "Peak memory"],
    Object.keys(LIMITS).map((name) => {
      const { outcome, seconds, megabytes } = attempt(name);
      return [name, outcome, `${seconds.toFixed(1)} s`, `${megabytes.toFixed(0)} MB`];
    }),
  );
}

/**
 * Vitest keeps each test's result, so the same number of empty tests is measured too. V8 keeps the
 * code of each function that has run, which the facts of a loop share.
 */
async function leaks() {
  const probe = `import { useState } from "react";
import { afterEach, test } from "vitest";
function Counter({ start }) {
  const [count, setCount] = useState(start);
  return <><button onClick={() => setCount(count + 1)}>Add</button><output>{count}</output></>;
}
let done = 0;
afterEach(() => {
  if (++done !== ${LEAK_FACTS / 10} && done !== ${LEAK_FACTS}) return;
  gc();
  console.log("heap", process.memoryUsage().heapUsed);
});
`;
  const files = {
    "facts, written out": probe + factFile(LEAK_FACTS),
    "facts in a loop": probe + factFile(1).replace("<Fact ", `${LOOP} <Fact `),
    "empty tests in a loop": `${probe}${LOOP} test("empty", () => {});`,
  };
  const rows = [];
  for (const [name, source] of Object.entries(files)) {
    const project = createProject({ "many.test.tsx": source }, home);
    const { output, seconds } = await measureRun(project, ["--execArgv=--expose-gc"]);
    const heaps = [...output.matchAll(/heap (\d+)/g)].map(([, bytes]) => Number(bytes));
    const each = (heaps[1] - heaps[0]) / (LEAK_FACTS * 0.9);
    const megabytes = heaps.map((bytes) => `${(bytes / 2 ** 20).toFixed(0)} MB`);
    rows.push([
      `${LEAK_FACTS} ${name}`,
      `${seconds.toFixed(0)} s`,
      ...megabytes,
      `${each.toFixed(0)} B`,
    ]);
  }
  await printTable(
    "Many facts in one file",
    ["One file", "Time", "Heap after a tenth", "Heap at the end", "Growth per test"],
    rows,
  );
}

/** The heap of each warm worker after each of its files, with one fact of each file running. */
async function workers() {
  const probe = `import { afterAll } from "vitest";
afterAll(() => {
  gc();
  console.log("heap", process.pid, process.memoryUsage().heapUsed);
});`;
  const test = '{ maxWorkers: 2, setupFiles: "probe.ts", execArgv: ["--expose-gc"] }';
  const files = {
    "probe.ts": probe,
    "vite.config.ts": config({ options: "{ warm: true }", test }),
  };
  const project = createProject({ ...appSuite.facts(WARM_FILES), ...files }, home);
  const { output } = await measureRun(project, ["--testNamePattern=asks before leaving"]);
  const heaps = new Map();
  for (const [, pid, bytes] of output.matchAll(/heap (\d+) (\d+)/g)) {
    heaps.set(pid, [...(heaps.get(pid) ?? []), bytes / 2 ** 20]);
  }
  await printTable(
    "Many files in warm workers",
    ["Worker", "Files", "Heap after the first", "After half", "After the last"],
    [...heaps.values()].map((sizes, index) => {
      const samples = [sizes[0], sizes[sizes.length >> 1], sizes.at(-1)];
      return [index + 1, sizes.length, ...samples.map((size) => `${size.toFixed(0)} MB`)];
    }),
  );
}
