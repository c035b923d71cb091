import { vi } from "vitest";
import { FactError, wrongValue } from "./failure.ts";
import { after, sleep } from "./real-time.ts";
import { throwIfFailed, type Session } from "./session.ts";
import { act, assertOpen, fireDueFakeTimers } from "./settle.ts";

/** The prop of every step that waits. */
export interface WaitProps {
  /** How many milliseconds this step may wait, in place of the plugin's `timeout`. */
  timeout?: number;
}

/** Runs a step, with its own `timeout` as the limit of each wait in it. */
export async function withTimeout(
  session: Session,
  { timeout }: WaitProps,
  run: () => void | Promise<void>,
): Promise<void> {
  if (timeout === undefined) return run();
  if (!Number.isFinite(timeout) || timeout < 0) {
    throw wrongValue("timeout", "a number of milliseconds", timeout);
  }
  const { settings } = session;
  session.settings = { ...settings, timeout };
  try {
    await run();
  } finally {
    session.settings = settings;
  }
}

/** A try that did not succeed. A wait asks only its last try for the error, which may be async. */
export class NotYet {
  readonly toError: () => unknown;
  constructor(toError: () => unknown) {
    this.toError = toError;
  }
}

/** A failure that may pass with time. A try that throws it is repeated, like one that is `NotYet`. */
export class NotYetError extends FactError {}

/** A try that failed by the step's own verdict. Its message is only made if the wait ends with it. */
export function notYet(message: () => string): NotYet {
  return new NotYet(() => new FactError(message()));
}

/** Updates are flushed at the end of each slice of waiting, so this bounds how late they show. */
const SLICE_MS = 2;

/** A wait also tries again after this many slices, because focus and values cause no mutation. */
const QUIET_SLICES = 8;

/** Tries until it succeeds, again after each change of the page, or until the time is up. */
export async function waitUntil<T>(
  session: Session,
  attempt: () => T | NotYet | Promise<T | NotYet>,
  { timeout = session.settings.timeout, stopOnError = true } = {},
): Promise<T> {
  const tryOnce = async (): Promise<T | NotYet> => {
    assertOpen(session);
    if (stopOnError) throwIfFailed(session);
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof NotYetError) return new NotYet(() => error);
      throw error;
    }
  };
  let result = await tryOnce();
  if (!(result instanceof NotYet)) return result;

  let changed = false;
  let expired = false;
  const cancel = after(timeout, () => (expired = true));
  const observer = new MutationObserver(() => (changed = true));
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  try {
    for (;;) {
      for (let slice = 0; slice < QUIET_SLICES && !changed && !expired; slice++) {
        assertOpen(session);
        await act(session, () => sleep(SLICE_MS));
        await fireDueFakeTimers(session);
      }
      const isLast = expired;
      changed = false;
      result = await tryOnce();
      if (!(result instanceof NotYet)) return result;
      if (isLast) throw mentionClock(await result.toError());
    }
  } finally {
    cancel();
    observer.disconnect();
  }
}

/** A library may put off its update to a timer or a frame, which the user then knows nothing of. */
function mentionClock(error: unknown): unknown {
  if (error instanceof FactError && vi.isFakeTimers() && vi.getTimerCount() > 0) {
    error.message += "\n\nA fake timer is still pending. Only <AdvanceTime> moves the clock.";
  }
  return error;
}

/** Waits until a function stops throwing, and gives its result. */
export function retry<T>(
  session: Session,
  work: () => T | Promise<T>,
  timeout?: number,
): Promise<T> {
  const attempt = async (): Promise<T | NotYet> => {
    try {
      return await work();
    } catch (error) {
      return new NotYet(() => error);
    }
  };
  return waitUntil(session, attempt, { timeout });
}
