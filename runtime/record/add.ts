import { prepareCapture, prepareOutline } from "../output/actual.ts";
import { FactError, restate } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import { updateMode } from "../vitest-internals.ts";
import { describeOutput } from "./changes.ts";
import { quietOutput } from "./quiet.ts";
import { explain } from "../output/explain.ts";
import { remarksOnNew } from "./remarks.ts";
import { targetOf, type Result } from "./target.ts";

/** Runs a fact that has no check, and records its output as one. */
export async function runAndRecord(
  session: Session,
  steps: readonly Step[],
  run: () => Promise<void>,
): Promise<void> {
  const target = targetOf(session);
  const last = steps.at(-1);
  if (!target || !last) {
    await run();
    throw restate(new FactError(""), whyNotRecorded(), last?.site.stack);
  }
  let result: Result = { change: { kind: "keep" } };
  try {
    await run();
    result = await recordOutput(session, last);
  } finally {
    // It is sent after a failure too, which keeps another row of a loop from recording alone.
    target.send(result);
  }
}

async function recordOutput(session: Session, last: Step): Promise<Result> {
  const outline = session.settings.record === "outline";
  try {
    const capture = await (outline ? prepareOutline : prepareCapture)(session, {});
    const output = describeOutput(await quietOutput(session, capture), {
      ...session.settings,
      outline,
    });
    if (!output) {
      throw new FactError(
        "Nothing was recorded, because no expectation can say this output as it is.",
      );
    }
    const change = { kind: "add", output, outline } as const;
    return { change, remarks: await remarksOnNew(session, change, { outline }) };
  } catch (error) {
    throw explain(session, error, last);
  }
}

function whyNotRecorded(): string {
  const how =
    updateMode() === "none"
      ? "Nothing is recorded in CI: run Vitest locally, or with -u, to have one written."
      : "Only the vitest-facts plugin can record one, in a file that it compiles.";
  return `This fact checks nothing: it has no <ExpectedOutput> or other check. ${how}`;
}
