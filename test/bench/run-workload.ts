// Measures one workload at one size, in a process of its own, and prints the result as JSON.
import { median } from "./measure.ts";
import { WORKLOADS } from "./workloads.ts";

const [name, factor] = process.argv.slice(2);
const { size, prepare } = WORKLOADS[name];
const before = process.memoryUsage.rss();
const work = prepare(size * Number(factor));

const runs = [];
while (runs.length < 7) {
  globalThis.gc();
  const start = performance.now();
  await work();
  runs.push(performance.now() - start);
}

const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20;
// The first two runs warm up.
console.log(JSON.stringify({ milliseconds: median(runs.slice(2)), megabytes }));
