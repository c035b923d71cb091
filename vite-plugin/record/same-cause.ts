// One change to a shared component fails many facts. The first shows the markup, and the rest are brief.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { TestCase, TestSpecification } from "vitest/node";
import { groupBy } from "../../runtime/shared/group-by.ts";
import { readReport } from "../../runtime/shared/markup/report-format.ts";
import { errorsOf, type TaskError } from "../vitest-internals.ts";

const MAX_CAUSES = 5;

/**
 * Shortens each failure whose differences have all been shown, and gives a line for each difference
 * that several facts share. An error's `stack`, which the JSON report holds, keeps the whole text.
 */
export function groupFailures(specs: readonly TestSpecification[], root: string): string[] {
  const failed = specs.flatMap(({ testModule }) => [
    ...(testModule?.children.allTests("failed") ?? []),
  ]);
  const shownBy = new Map<string, TestCase>();
  const found: { cause: string; test: TestCase }[] = [];
  for (const test of failed) {
    const own = new Set<string>();
    for (const error of errorsOf(test)) {
      const report = readReport(stripVTControlCharacters(String(error?.message)));
      if (!report) continue;
      const earlier = report.causes.map((cause) => shownBy.get(cause));
      if (report.isComplete && earlier.every(Boolean))
        shorten(error, report.brief, earlier[0]!, root);
      for (const cause of report.causes) own.add(cause);
    }
    for (const cause of own) {
      found.push({ cause, test });
      if (!shownBy.has(cause)) shownBy.set(cause, test);
    }
  }
  const shared = groupBy(found, ({ cause }) => cause)
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length);
  const lines = shared.map(
    (group) => `${group.length} facts fail for one cause: ${group[0]!.cause}`,
  );
  const rest = lines.length - MAX_CAUSES;
  return rest > 1 ? [...lines.slice(0, MAX_CAUSES), `… and ${rest} more shared causes`] : lines;
}

function shorten(error: TaskError, brief: string, first: TestCase, root: string): void {
  // Vitest 3 finds the frames only when it prints them.
  const [frame] = error.stacks ?? [];
  error.message = `${brief}\nThe markup is shown for "${first.name}", which fails for the same cause.`;
  // Vitest prints this in place of the stack and the code frame.
  if (frame) error.frame = ` ❯ ${path.relative(root, frame.file)}:${frame.line}:${frame.column}`;
}
