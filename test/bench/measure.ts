import fs from "node:fs";

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Runs Vitest in a project: the seconds from start to exit, and the peak megabytes in all. */
export async function measureRun(project, args = []) {
  const start = performance.now();
  const { child, done } = project.start(["run", ...args]);
  let megabytes = 0;
  const sampler = setInterval(() => (megabytes = Math.max(megabytes, resident(child.pid))), 100);
  const { status, output } = await done;
  clearInterval(sampler);
  if (status !== 0) throw new Error(`The suite failed:\n${output}`);
  return { seconds: (performance.now() - start) / 1000, megabytes, output };
}

/** The resident megabytes of a process and its descendants. Only Linux tells: elsewhere it is 0. */
function resident(pid) {
  try {
    const kilobytes = /VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))[1];
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g);
    return (children ?? []).reduce((sum, child) => sum + resident(child), kilobytes / 1024);
  } catch {
    return 0;
  }
}
