// Tries one input of limits.ts, in a process of its own, and prints the result as JSON.
import { LIMITS } from "./limits.ts";

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return `refused: ${error.diagnostics?.[0].code ?? error.message.split(", which")[0]}`;
  }
}

const start = performance.now();
const outcome = attempt(LIMITS[process.argv[2]]);
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ outcome, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
