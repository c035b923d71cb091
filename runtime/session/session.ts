import type { Settings } from "../shared/settings.ts";
import { isLeftoverRunning } from "./leftovers.ts";
import type { RequestWatch } from "./requests.ts";
import type { TimerWatch } from "./timers.ts";

/** How the session has a framework bring the page up to date. */
export interface Renderer {
  /**
   * Runs `work`, which never rejects, then flushes the renders and effects that are pending.
   * Rejects with the error of a component. Calls never overlap.
   */
  act(work: () => Promise<void>): Promise<void>;
  /** Flushes what a browser would have flushed between two events of one gesture. */
  flushEvent(): void;
}

/**
 * One run of a fact, or one `render()`: its time, its failures and its clean-ups. A feature keeps
 * its own state in a WeakMap by session, so the session knows of none of them.
 */
export interface Session {
  settings: Required<Settings>;
  renderer: Renderer;
  timers: TimerWatch;
  requests: RequestWatch;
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
  // A framework may pass on what a leftover throws as the session winds down.
  if (session.closed && isLeftoverRunning()) return;
  session.hasThrown = true;
  // As it is, `undefined` could not be told from no error at all.
  const noted = error ?? new Error("The code under test threw `undefined` or `null`.");
  if (!session.thrown.includes(noted)) session.thrown.push(noted);
}

/** Throws the first thing that has gone wrong in the background. */
export function throwIfFailed(session: Session): void {
  if (session.faults.length) throw session.faults[0];
  if (session.thrown.length) throw session.thrown[0];
}
