// The two ways into a recording: a fact that has no check, and an expectation that waited in vain.
import { hasLocator } from "../locate/locate.ts";
import { compareOutput } from "../markup/outline/compare-outlines.ts";
import { prepareCapture, prepareOutline } from "../output/actual.ts";
import { readExpected } from "../output/expected.ts";
import { explain } from "../output/explain.ts";
import { FactError, restate } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Step } from "../session/step.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { updateMode } from "../vitest-internals.ts";
import { quietOutput } from "./quiet.ts";
import { remarksOn, outlineLines } from "./remarks.ts";
import { revise } from "./revise.ts";
import { plainSource, readSource } from "./source.ts";
import { targetOf, type OutputCheck, type Result } from "./target.ts";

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
  let result: Result = {};
  try {
    await run();
    result = await recordOutput(session).catch((error) => {
      throw explain(session, error, last);
    });
  } finally {
    // It is sent after a failure too, which keeps another row of a loop from recording alone.
    target.send(result);
  }
}

async function recordOutput(session: Session): Promise<Result> {
  const outline = session.settings.record === "outline";
  const capture = await (outline ? prepareOutline : prepareCapture)(session, {});
  const actual = await quietOutput(session, capture);
  const change = revise(plainSource(), actual, { ...session.settings, outline })?.change;
  if (!change) {
    throw new FactError(
      "Nothing was recorded, because no expectation can say this output as it is.",
    );
  }
  const remarks = remarksOn(change);
  remarks.outlineLines = await outlineLines(session, change, { outline });
  return { change, remarks };
}

function whyNotRecorded(): string {
  const how =
    updateMode() === "none"
      ? "Nothing is recorded in CI: run Vitest locally, or with -u, to have one written."
      : "Only the vitest-facts plugin can record one, in a file that it compiles.";
  return `This fact checks nothing: it has no <ExpectedOutput> or other check. ${how}`;
}

/**
 * The change that makes an expectation hold, after it has waited in vain.
 * @param error What the step fails with if it is not updated.
 * @param earlyOutput Gives an output to write in place of the one that is there now.
 */
export async function update(
  session: Session,
  { props, expected, capture }: OutputCheck,
  error: Error,
  earlyOutput: () => MarkupNode[] | undefined,
): Promise<Result> {
  const refuse = (reason: string): never => {
    throw new FactError(
      `${error.message}\n\nIt was not updated, because ${reason}`,
      error as FactError,
    );
  };
  const { outline, html, children = [] } = props;
  const options = { ...session.settings, outline, separateRoots: hasLocator(props) };
  const final = (props.firstRender && capture()) || (await quietOutput(session, capture));
  if (compareOutput(expected, final, options).isMatch) {
    refuse("it does hold, only later than it waits. Raise the plugin's `timeout`.");
  }
  const actual = earlyOutput() ?? final;
  if (options.separateRoots && actual.length === 0) {
    refuse("its locator may be what is wrong. To expect that nothing matches, remove its content.");
  }

  const read = (each: unknown[]): Promise<MarkupNode[]> =>
    readExpected(session, { children: each, outline });
  const source =
    html === undefined
      ? Array.isArray(children) && (await readSource(children, read))
      : plainSource(html);
  const { change, warnings } =
    (source && revise(source, actual, options)) ||
    refuse(
      "what is written there could not be kept. Change it by hand, or empty it and update again.",
    );
  const remarks = remarksOn(change);
  remarks.warnings.unshift(...warnings);
  if (expected.length === 0) remarks.outlineLines = await outlineLines(session, change, props);
  return { change, remarks };
}
