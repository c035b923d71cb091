import { hasLocator } from "../../locate/locate.ts";
import { compareOutput } from "../../markup/outline/compare-outlines.ts";
import { expectedOutline } from "../../markup/outline/expectation.ts";
import { formatReport } from "../../markup/report/report.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import { observerOf } from "../../observer.ts";
import { prepareCapture, prepareOutline } from "../../output/actual.ts";
import { showOutlines } from "../../output/explain.ts";
import { readExpected } from "../../output/expected.ts";
import { FactError, misuse } from "../../session/failure.ts";
import type { Session } from "../../session/session.ts";
import { waitForRest } from "../../session/rest.ts";
import type { Step } from "../../session/step.ts";
import { NotYet, waitUntil } from "../../session/wait.ts";
import type { ExpectedOutputProps } from "../../output/props.ts";
import { usesColors } from "../../vitest-internals.ts";
import { defineStep, type Tag } from "../define-step.ts";
import { holdOrUpdate } from "../../record/target.ts";
import { awaitsSetup, setupOf } from "../../frameworks/mount.ts";

const SUSPENDED =
  "The Setup has rendered nothing yet, because it suspends as a whole or a wrapper holds it back. " +
  "Put a <Suspense fallback={…}> around the part that waits.";

const EXPECTS_NO_MATCH =
  "Without content, <ExpectedOutput> says that nothing matches its locator. " +
  "To say that an element is there, write <ExpectedElement> with the same locator.";

const EMPTY_OUTLINE =
  "Nothing in this expectation counts in an outline, so it would also hold if the locator matched " +
  "nothing. To say that an element is there, write <ExpectedElement>.";

/** What each `firstRender` step saw at the first commit, or the error that looking caused. */
const firstRenders = new WeakMap<Step<ExpectedOutputProps>, () => MarkupNode[]>();

/** The errors that say no more than that the output differs, which an update can put right. */
const mismatches = new WeakSet<object>();

/**
 * What the DOM must be at this point, compared by meaning. It waits for a later render. Without a
 * locator it covers all that the fact added to the page; with one, the matching elements. With
 * `outline`, only what a user meets counts: roles, names, states, values, links and text.
 *
 * @example
 * <ExpectedOutput outline><input aria-label="Email" /><button>Join</button></ExpectedOutput>
 * <ExpectedOutput role="alert"><p diff:partial>Name is required</p></ExpectedOutput>
 * <ExpectedOutput role="dialog" /> // there is none
 */
export const ExpectedOutput: Tag<ExpectedOutputProps> = defineStep("ExpectedOutput", {
  async prepare(session, step) {
    const props = step.props();
    if (props.outline) showOutlines(session);
    if (!props.firstRender) return;
    const capture = await (props.outline ? prepareOutline : prepareCapture)(session, props);
    setupOf(session).onFirstCommit.push(() => firstRenders.set(step, outcomeOf(capture)));
  },

  async run(session, props, step) {
    const live = await (props.outline ? prepareOutline : prepareCapture)(session, props);
    const capture = (): MarkupNode[] | undefined => {
      if (awaitsSetup(session)) return undefined;
      return props.firstRender ? firstRenders.get(step)?.() : live();
    };
    // Rendering the components of an expectation takes time, in which a loading state may pass.
    let atStart: typeof capture | undefined = outcomeOf(capture);
    const expected = await readExpected(session, props);
    if (hasLocator(props) && expected.length === 0 && !props.firstRender) {
      // "No alert" would hold of any page whose timer or answer has not come yet.
      await waitForRest(session);
      atStart = undefined;
    } else if (hasLocator(props) && props.outline && expected.length > 0) {
      if (expectedOutline(expected).length === 0) throw misuse(EMPTY_OUTLINE);
    }

    const wait = waitUntil(session, () => {
      const look = atStart ?? capture;
      atStart = undefined;
      const actual = look();
      if (!actual) return new NotYet(() => new FactError(SUSPENDED));
      const mismatch = mismatchOf(session, props, expected, actual);
      if (mismatch && props.firstRender) throw mismatch.toError();
      return mismatch;
    });
    const isMismatch = (error: unknown): boolean => mismatches.has(error as object);
    await holdOrUpdate(session, step, { props, expected, capture, wait, isMismatch });
  },
});

function mismatchOf(
  session: Session,
  props: ExpectedOutputProps,
  expected: MarkupNode[],
  actual: MarkupNode[],
): NotYet | undefined {
  const separateRoots = hasLocator(props);
  const { outline } = props;
  const { ignore } = session.settings;
  const comparison = compareOutput(expected, actual, { outline, ignore, separateRoots });
  observerOf(session)?.onCompared({ expected, actual, comparison, separateRoots, outline });
  if (comparison.isMatch) return undefined;
  return new NotYet(() => {
    let message = formatReport(comparison, { colors: usesColors() });
    const isLost = separateRoots && actual.length === 0;
    if (isLost) {
      message = `Nothing ${outline ? "that a user meets " : ""}matches the locator. ${message}`;
    } else if (separateRoots && expected.length === 0) {
      message += `\n\n${EXPECTS_NO_MATCH}`;
    }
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
