// One change to a shared component fails many facts. The first shows the markup, and the rest are brief.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { TestCase } from "vitest/node";
import { readReport } from "../runtime/shared/markup/report-format.ts";
import { framesOf } from "./error-frames.ts";
import { errorsOf, type TaskError } from "./vitest-internals.ts";

const MAX_CAUSES = 5;

/** The failed tests of a run, by the differences that they report. */
export class Causes {
  readonly #tests = new Map<string, Set<TestCase>>();
  readonly #shortened = new Map<TaskError, string>();

  /**
   * Notes a test's differences, and shortens its message if earlier tests have shown them all. The
   * error's `stack`, which the JSON report holds, keeps the whole text.
   */
  add(test: TestCase): void {
    for (const error of errorsOf(test)) {
      const report = readReport(stripVTControlCharacters(String(error?.message)));
      if (!report) continue;
      const firsts = report.causes.map((cause) => {
        const tests = this.#tests.get(cause) ?? new Set();
        this.#tests.set(cause, tests.add(test));
        return tests.values().next().value!;
      });
      if (report.isComplete && !firsts.includes(test))
        this.#shorten(error, report.brief, firsts[0]!);
    }
  }

  /** Forgets the tests, and gives them their messages back. */
  reset(): void {
    for (const [error, message] of this.#shortened) {
      error.message = message;
      delete error.frame;
    }
    this.#shortened.clear();
    this.#tests.clear();
  }

  /** A line for each difference that several tests share, the most common first. */
  summary(): string[] {
    const lines = [...this.#tests]
      .filter(([, { size }]) => size > 1)
      .sort(([, a], [, b]) => b.size - a.size)
      .map(([cause, { size }]) => `${size} facts fail for one cause: ${cause}`);
    const rest = lines.length - MAX_CAUSES;
    return rest > 1 ? [...lines.slice(0, MAX_CAUSES), `… and ${rest} more shared causes`] : lines;
  }

  #shorten(error: TaskError, brief: string, { name, project }: TestCase): void {
    this.#shortened.set(error, error.message);
    error.message = `${brief}\nThe markup is shown for "${name}", which fails for the same cause.`;
    const [frame] = framesOf(error);
    // Vitest prints this in place of the stack and the code frame.
    if (frame)
      error.frame = ` ❯ ${path.relative(project.vitest.config.root, frame.file)}:${frame.line}:${frame.column}`;
  }
}
