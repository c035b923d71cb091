import { prepareCapture } from "../output/actual.ts";
import { FactError, restate } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import { updateMode } from "../vitest-internals.ts";
import { describeOutput } from "./changes.ts";
import { countFetches, quietOutput } from "./quiet.ts";
import type { Change, Piece } from "../shared/recording.ts";
import { explain } from "../output/explain.ts";
import { targetOf } from "./target.ts";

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
  let change: Change = { kind: "keep" };
  try {
    countFetches(session);
    await run();
    change = { kind: "add", output: await finalOutput(session, last) };
  } finally {
    // Also after a failure, which keeps another row of a loop from recording alone.
    target.send(change);
  }
}

async function finalOutput(session: Session, last: Step): Promise<Piece[]> {
  try {
    const actual = await quietOutput(session, await prepareCapture(session, {}));
    const output = describeOutput(actual, session.settings);
    if (!output)
      throw new FactError(
        "Nothing was recorded, because no expectation can say this output as it is.",
      );
    return output;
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
