// What the plugin needs of Vitest that is not part of its public API.
import type { RunnerTask, TestCase } from "vitest/node";

/** Fails a test that has ended, with its suites and the run. */
export function failTest(test: TestCase, message: string): void {
  const task = Reflect.get(test, "task") as RunnerTask;
  const error = { name: "FactError", message, stack: `FactError: ${message}`, stacks: [] };
  for (let at: RunnerTask | undefined = task; at; at = at.suite) {
    at.result = { ...at.result, state: "fail" };
  }
  task.file.result = { ...task.file.result, state: "fail" };
  (task.result!.errors ??= []).push(error);
  process.exitCode = 1;
}
