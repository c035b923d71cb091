import type { Network } from "../doubles/network.ts";
import type { Adapter, Layer, Root } from "../frameworks/adapter.ts";
import type { Page } from "../page/page.ts";
import type { Target } from "../record/target.ts";
import type { Settings } from "../shared/settings.ts";
import type { TimerWatch } from "./timers.ts";

/** What holds for every fact in one file. */
export interface FactFile {
  adapter: Adapter;
  settings: Required<Settings>;
}

/** Everything that belongs to one run of a fact, or to one `render()`. */
export interface Session extends FactFile {
  page: Page;
  timers: TimerWatch;
  layers: readonly Layer[];
  /** The props of each render, by stub. */
  calls: ReadonlyMap<object, unknown[]>;
  /** Set from the Setup until it is unmounted. */
  root?: Root;
  /** Set in a fact that has a `<Respond>`. */
  network?: Network;
  /** Set where the fact's source may be written to. */
  target?: Target;
  /** Whether the Setup has reached the DOM, which it has not while it suspends as a whole. */
  committed: boolean;
  onFirstCommit: (() => void)[];
  /** Whether the code under test has thrown at all, which may be why the Setup never commits. */
  hasThrown: boolean;
  /** Errors that the code under test threw and no `<ExpectedError>` has taken. */
  thrown: unknown[];
  /** What else must fail the fact although no step threw it, such as an unmatched request. */
  faults: Error[];
  /** The framework's latest `act`. The next one waits for it. */
  acting: Promise<void>;
  /** Once set, steps that are still under way stop, as after a timeout. */
  closed: boolean;
  /** Run in reverse when the session closes. */
  cleanups: (() => unknown)[];
}

/** The sessions that are open, oldest first: one, unless a test calls `render()` again. */
export const openSessions: Session[] = [];

/** Notes an error from the code under test. Frameworks may report one error by several ways. */
export function noteThrown(session: Session, error: unknown): void {
  session.hasThrown = true;
  if (!session.thrown.includes(error)) session.thrown.push(error);
}

/** Throws the first thing that has gone wrong in the background. */
export function throwIfFailed(session: Session): void {
  if (session.faults.length) throw session.faults[0];
  if (session.thrown.length) throw session.thrown[0];
}

/**
 * Whether the page is blank only because the Setup is still to come. It is not once the Setup has
 * crashed, or while a wrapper shows something in its place, such as the fallback of a boundary.
 */
export function awaitsSetup({ committed, hasThrown, page }: Session): boolean {
  const shows = (node: Node): boolean =>
    node.nodeType === node.ELEMENT_NODE || (node.nodeType === node.TEXT_NODE && !!node.nodeValue);
  return !committed && !hasThrown && !page.output().some(shows);
}
