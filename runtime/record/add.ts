import { explain, FactError, restate } from "../fact/failure.ts";
import type { Session } from "../fact/session.ts";
import type { Step } from "../fact/step.ts";
import { cameraFor } from "../output/actual.ts";
import { updateMode } from "../vitest-versions.ts";
import { describeOutput } from "./changes.ts";
import { countFetches, quietOutput } from "./quiet.ts";

/** Runs a fact that has no check, and records its output as one. */
export async function runAndRecord(
  session: Session,
  steps: readonly Step[],
  run: () => Promise<void>,
): Promise<void> {
  const { target } = session;
  const last = steps.at(-1);
  if (target) countFetches(session);
  await run();
  if (!target || !last) throw restate(new FactError(""), whyNotRecorded(), last?.site.stack);
  try {
    const actual = await quietOutput(session, await cameraFor(session, {}));
    const output = describeOutput(actual, session.settings);
    if (!output)
      throw new FactError(
        "Nothing was recorded, because no expectation can say this output as it is.",
      );
    target.send({ kind: "add", output });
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
