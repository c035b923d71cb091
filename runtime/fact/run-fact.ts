import { expect, inject, type TestContext } from "vitest";
import { observerOf } from "../observer.ts";
import { GALLERY_KEY } from "../shared/gallery.ts";
import { openTarget, type Origin } from "../record/target.ts";
import { describeStep, diffOf, misuse, restate } from "../session/failure.ts";
import { throwIfFailed, type Session } from "../session/session.ts";
import { assertOpen } from "../session/settle.ts";
import type { Step } from "../session/step.ts";
import { withTimeout } from "../session/wait.ts";
import { behaviorOf, type Tag } from "../steps/define-step.ts";
import * as stepTags from "../steps/index.ts";
import { checkProps, isNarrowing } from "../shared/tags/check-props.ts";
import type { ContextProps } from "./context-props.ts";
import { hasCheck, TAGS, type StepTag } from "../shared/tags/table.ts";
import { closeSession, openSession } from "./lifecycle.ts";
import { describePage, explain } from "../output/explain.ts";
import type { FactFile } from "../frameworks/fact-file.ts";

const STEPS: Record<StepTag, Tag<never>> = stepTags;

interface FactRun {
  test: TestContext;
  /** The context props of the groups and the fact, outermost first. */
  contexts: readonly ContextProps[];
  steps: readonly Step[];
  origin: Origin | undefined;
}

/** Ends when the latest fact has cleaned up. Facts share a document, so the next one waits for it. */
let turn: Promise<void> = Promise.resolve();

export async function runFact(
  file: FactFile,
  { test, contexts, steps, origin }: FactRun,
): Promise<void> {
  const previous = turn;
  let endTurn!: () => void;
  turn = new Promise((resolve) => (endTurn = resolve));

  let session: Session | undefined;
  let running: Step | undefined;
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= previous.then(() => session && closeSession(session)).finally(endTurn));

  // After a timeout Vitest goes on to the next test while this function still waits.
  test.onTestFinished(({ task }) => {
    const timeout = task.result?.errors?.at(-1);
    if (!closing && session && running && timeout) {
      const message = `${timeout.message}\n\nStill waiting for ${describeStep(running)}. ${describePage(session)}`;
      Object.assign(timeout, {
        message,
        stack: restate(new Error(), message, running.site.stack).stack,
      });
    }
    return close();
  });

  try {
    const gallery = inject(GALLERY_KEY as never) ? await import("../gallery/trace.ts") : undefined;
    await previous;
    if (closing) return;
    session = openSession(file, contexts);
    openTarget(session, test, origin, steps);
    gallery?.traceFact(session, { test, steps, origin });
    const run = (): Promise<void> => runSteps(session!, steps, (step) => (running = step));
    // A `fails` fact must not owe its pass to the check that it lacks.
    if (hasCheck(steps) || test.task.fails) await run();
    else await (await import("../record/record.ts")).runAndRecord(session, steps, run);
  } finally {
    await close();
  }
  throwIfFailed(session);
  if (asserts(steps)) countAsAssertion();
}

async function runSteps(
  session: Session,
  steps: readonly Step[],
  onStep: (step: Step) => void,
): Promise<void> {
  for (const step of steps) {
    try {
      await behaviorOf(STEPS[step.tag]).prepare?.(session, step);
    } catch (error) {
      throw explain(session, error, step);
    }
  }
  for (const [index, step] of steps.entries()) {
    onStep(step);
    observerOf(session)?.onStep(step);
    let props: object | undefined;
    const mayThrow = steps[index + 1]?.tag === "ExpectedError";
    try {
      assertOpen(session);
      const given = (props = evaluate(step));
      await withTimeout(session, given, () =>
        behaviorOf(STEPS[step.tag]).run(session, given, step),
      );
      if (!mayThrow) throwIfFailed(session);
    } catch (error) {
      // A check that an error cut short has not held, even if that error is expected.
      if (mayThrow && !isCheck(step) && session.thrown.includes(error)) continue;
      // What went wrong in the background is the cause of whatever the step ran into.
      const cause =
        step.tag === "ExpectedError" ? error : (session.faults[0] ?? session.thrown[0] ?? error);
      throw Object.assign(explain(session, cause, step, props), diffOf(cause));
    }
  }
  observerOf(session)?.onPassed();
}

/** The compiler cannot see what a spread holds, nor that a value is undefined. */
function evaluate(step: Step): object {
  const props: Record<string, unknown> = { ...step.props() };
  // To set a state to undefined is the one use that an undefined prop has.
  const isGiven = (name: string): boolean =>
    props[name] !== undefined || (step.tag === "Update" && name === "to");
  const [problem] = checkProps(step.tag, Object.keys(props).filter(isGiven));
  if (problem) throw misuse(problem.message);
  const lost = Object.keys(props).find((name) => !isGiven(name) && isNarrowing(step.tag, name));
  if (lost) {
    throw misuse(
      `\`${lost}\` is undefined, so the step would accept more than it says. Give it a value, or leave it out.`,
    );
  }
  return props;
}

function isCheck({ tag }: Step): boolean {
  return TAGS[tag].kind === "check";
}

/** Code in a `<Run>` asserts nothing by itself. A fact without a check has just recorded one. */
function asserts(steps: readonly Step[]): boolean {
  return !hasCheck(steps) || steps.some((step) => isCheck(step) && step.tag !== "Run");
}

/** Satisfies `expect.requireAssertions`, without changing a count that the user asked for. */
function countAsAssertion(): void {
  const { assertionCalls, isExpectingAssertions, expectedAssertionsNumber } = expect.getState();
  if (assertionCalls === 0 && !isExpectingAssertions && expectedAssertionsNumber == null) {
    expect.setState({ assertionCalls: 1 });
  }
}
