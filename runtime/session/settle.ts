import { vi } from "vitest";
import { noteThrown, type Session } from "./session.ts";

/** Libraries hand work on through a timer or two frames. An animation would go on for ever. */
const MAX_ROUNDS = 3;

/**
 * Runs `work` and flushes the renders and effects that it causes. An error of `work` is thrown; an
 * error of a component is noted in the session. `work` must not call `act` itself.
 */
export function act<T>(session: Session, work: () => T | Promise<T>): Promise<T> {
  const outcome = session.acting.then(async () => {
    let result!: Promise<T>;
    const ignore = (): void => {};
    try {
      await session.renderer.act(() => (result = (async () => work())()).then(ignore, ignore));
    } catch (error) {
      noteThrown(session, error);
    }
    return result;
  });
  session.acting = outcome.then(
    () => {},
    () => {},
  );
  return outcome;
}

/** Lets run what would have run before a person could act again: timers due at once, and frames. */
export async function settle(session: Session, { frames = true } = {}): Promise<void> {
  await fireDueFakeTimers(session);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const waitForTimers = session.timers.due(frames);
    if (!waitForTimers) return;
    await act(session, waitForTimers);
  }
}

/** Fires the fake timers that have no time left to wait. The clock stays where it is. */
export async function fireDueFakeTimers(session: Session): Promise<void> {
  if (!vi.isFakeTimers() || vi.getTimerCount() === 0) return;
  await act(session, () => guarded(session, () => vi.advanceTimersByTime(0)));
}

/** Does something to the page as one gesture, and settles. */
export async function perform<T>(session: Session, work: () => T | Promise<T>): Promise<T> {
  assertOpen(session);
  const result = await act(session, work);
  await settle(session);
  return result;
}

/** Runs code under test, and notes what it throws. */
export async function guarded(session: Session, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    noteThrown(session, error);
  }
}

/** Stops a step that outlived its fact, before it touches the next one's page. */
export function assertOpen(session: Session): void {
  if (session.closed) throw new Error("This test is over, so its page is gone.");
}
