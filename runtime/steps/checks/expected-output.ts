import { hasLocator } from "../../locate/locate.ts";
import { compare } from "../../markup/compare/compare.ts";
import { formatReport } from "../../markup/report/report.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import { observerOf } from "../../observer.ts";
import { prepareCapture } from "../../output/actual.ts";
import { readExpected } from "../../output/expected.ts";
import { FactError } from "../../session/failure.ts";
import type { Session } from "../../session/session.ts";
import { perform } from "../../session/settle.ts";
import type { Step } from "../../session/step.ts";
import { NotYet, waitUntil } from "../../session/wait.ts";
import type { ExpectedOutputProps } from "../../output/props.ts";
import { usesColors } from "../../vitest-internals.ts";
import { defineStep, type Tag } from "../define-step.ts";
import { targetOf } from "../../record/target.ts";
import { awaitsSetup, setupOf } from "../../frameworks/mount.ts";
import { networkOf } from "../../doubles/network.ts";

const SUSPENDED =
  "The Setup has rendered nothing yet, because it suspends as a whole or a wrapper holds it back. " +
  "Put a <Suspense fallback={…}> around the part that waits.";

/** What each `firstRender` step saw at the first commit, or the error that looking caused. */
const firstRenders = new WeakMap<Step<ExpectedOutputProps>, () => MarkupNode[]>();

/** The errors that say no more than that the output differs, which an update can put right. */
const mismatches = new WeakSet<object>();

/**
 * What the DOM must be at this point, compared by meaning. It waits for a later render. Without a
 * locator it covers all that the fact added to the page; with one, the matching elements.
 *
 * @example
 * <ExpectedOutput role="alert"><p diff:partial>Name is required</p></ExpectedOutput>
 * <ExpectedOutput role="dialog" /> // there is none
 */
export const ExpectedOutput: Tag<ExpectedOutputProps> = defineStep("ExpectedOutput", {
  async prepare(session, step) {
    const props = step.props();
    if (!props.firstRender) return;
    const capture = await prepareCapture(session, props);
    setupOf(session).onFirstCommit.push(() => firstRenders.set(step, outcomeOf(capture)));
  },

  async run(session, props, step) {
    const live = await prepareCapture(session, props);
    const capture = (): MarkupNode[] | undefined => {
      if (awaitsSetup(session)) return undefined;
      return props.firstRender ? firstRenders.get(step)?.() : live();
    };
    // Rendering the components of an expectation takes time, in which a loading state may pass.
    let atStart = capture();
    const expected = await readExpected(session, props);
    const network = networkOf(session);
    if (expected.length === 0 && hasLocator(props) && network) {
      // "No alert" would hold of any page whose answer has not come yet.
      await perform(session, network.quiet);
      atStart = undefined;
    }

    const wait = waitUntil(session, () => {
      const actual = atStart ?? capture();
      atStart = undefined;
      if (!actual) return new NotYet(() => new FactError(SUSPENDED));
      const mismatch = mismatchOf(session, props, expected, actual);
      if (mismatch && props.firstRender) throw mismatch.toError();
      return mismatch;
    });
    const target = targetOf(session);
    if (!target?.updates) return wait;
    try {
      await wait;
      target.send({ kind: "keep" }, step);
    } catch (error) {
      if (!mismatches.has(error as object)) throw error;
      const { changeFor } = await import("../../record/update.ts");
      target.send(
        await changeFor(session, { props, expected, capture, error: error as FactError }),
        step,
      );
    }
  },
});

function mismatchOf(
  session: Session,
  props: ExpectedOutputProps,
  expected: MarkupNode[],
  actual: MarkupNode[],
): NotYet | undefined {
  const separateRoots = hasLocator(props);
  const comparison = compare(expected, actual, { ignore: session.settings.ignore, separateRoots });
  observerOf(session)?.onCompared({ expected, actual, comparison, separateRoots });
  if (comparison.differences.length === 0) return undefined;
  return new NotYet(() => {
    const report = formatReport(comparison, { colors: usesColors() });
    const isLost = separateRoots && actual.length === 0;
    const message = isLost ? `Nothing matches the locator. ${report}` : report;
    const error = new FactError(message, { showPage: isLost });
    mismatches.add(error);
    return error;
  });
}

/** Runs a function now, and returns one that gives its result or throws its error. */
function outcomeOf<T>(work: () => T): () => T {
  try {
    const result = work();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}
