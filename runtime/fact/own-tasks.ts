// Tells whether anything of the project's runs between the facts of a test file.
import type { RunnerTask } from "vitest";
import { countHooks, loadingFile } from "../vitest-internals.ts";

/** How many of each file's tests and hooks are ours. */
const counts = new WeakMap<RunnerTask, number>();

/** Counts a fact or a hook of ours that the loading file is about to get. */
export function countOwn(): void {
  const file = loadingFile();
  if (file) counts.set(file, (counts.get(file) ?? 0) + 1);
}

/** Counts a hook of ours, and gives it back for Vitest to add. */
export function ownHook<Hook>(hook: Hook): Hook {
  countOwn();
  return hook;
}

/** Whether a file that has loaded has no plain test, and no hook of the project's or a library's. */
export function holdsOnlyFacts(file: RunnerTask): boolean {
  return countAll(file) === counts.get(file);
}

function countAll(task: RunnerTask): number {
  if (task.type !== "suite") return 1;
  return task.tasks.reduce((sum, child) => sum + countAll(child), countHooks(task));
}
