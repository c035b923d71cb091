import { FactError, restate } from "../fact/failure.ts";
import type { Session } from "../fact/session.ts";
import type { Step } from "../fact/step.ts";
import { updateMode } from "../vitest-versions.ts";

/** Runs a fact that has no check, and records its output as one. */
export async function runAndRecord(
  _session: Session,
  steps: readonly Step[],
  run: () => Promise<void>,
): Promise<void> {
  await run();
  const last = steps.at(-1);
  throw restate(new FactError(""), whyNotRecorded(), last?.site.stack);
}

function whyNotRecorded(): string {
  const how =
    updateMode() === "none"
      ? "Nothing is recorded in CI: run Vitest locally, or with -u, to have one written."
      : "Only the vitest-facts plugin can record one, in the file that it compiles.";
  return `This fact checks nothing: it has no <ExpectedOutput> or other check after its last step. ${how}`;
}
