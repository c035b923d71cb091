import { vi } from "vitest";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { FactError } from "../session/failure.ts";
import { after, sleep } from "../session/real-time.ts";
import { throwIfFailed, type Session } from "../session/session.ts";
import { act, assertOpen } from "../session/settle.ts";
import { setupOf } from "../frameworks/mount.ts";

const SLICE_MS = 5;

/** How many slices in a row must pass with no change and nothing under way. */
const QUIET_SLICES = 6;

/**
 * The output once it has come to rest. It must do so within the time that an expectation waits,
 * or the next run could not pass.
 * @param signal Ends the wait early, with the output as it is then.
 */
export async function quietOutput(
  session: Session,
  capture: () => MarkupNode[] | undefined,
  signal?: AbortSignal,
): Promise<MarkupNode[]> {
  const { timeout } = session.settings;
  let late = false;
  const cancel = after(timeout, () => (late = true));
  const isLoading = (): boolean => !setupOf(session).committed || session.requests.busy();

  try {
    let output = capture();
    let seen = JSON.stringify(output);
    for (let quiet = 0; quiet < QUIET_SLICES && !signal?.aborted;) {
      const wasLate = late;
      assertOpen(session);
      await act(session, () => Promise.all([sleep(SLICE_MS), vi.dynamicImportSettled()]));
      throwIfFailed(session);
      output = capture();
      const now = JSON.stringify(output);
      if (wasLate && (now !== seen || isLoading())) throw restless(session, now !== seen);
      // A timer that has changed nothing for this long is a poll, or a clock with nothing to show.
      const isBusy = isLoading() || (!late && hasShortTimer(session));
      quiet = isBusy || now !== seen ? 0 : quiet + 1;
      seen = now;
    }
    return output ?? [];
  } finally {
    cancel();
  }
}

/**
 * While an expectation waits in vain, a timer may fire that no recording would wait for, such as the
 * one that hides a toast. In that case `output` gives the output that had come to rest before.
 */
export function watchLongTimers(
  session: Session,
  capture: () => MarkupNode[] | undefined,
): { output(): MarkupNode[] | undefined; stop(): void } {
  const longTimers = (): unknown[] =>
    [...session.timers.pending]
      .filter(([, { delay }]) => delay > session.settings.timeout)
      .map(([id]) => id);
  let [early, watched]: [MarkupNode[] | undefined, unknown[]] = [undefined, []];
  const stopping = new AbortController();
  const cancel = after(0, () => {
    if (longTimers().length === 0) return;
    quietOutput(session, capture, stopping.signal).then(
      (output) => ([early, watched] = [output, longTimers()]),
      // The wait of the expectation meets the same errors.
      () => {},
    );
  });
  return {
    output: () => (watched.every((id) => session.timers.pending.has(id)) ? undefined : early),
    stop() {
      cancel();
      stopping.abort();
    },
  };
}

function hasShortTimer({ timers, settings }: Session): boolean {
  return [...timers.pending.values()].some(({ delay }) => delay <= settings.timeout);
}

function restless(session: Session, changes: boolean): FactError {
  const state = changes
    ? "the output still changes"
    : setupOf(session).committed
      ? "a request is still under way"
      : "the Setup still suspends as a whole";
  return new FactError(
    `Nothing was recorded, because ${state} after ${session.settings.timeout} ms. ` +
      "Stop the clock with `fakeTimers`, raise the plugin's `timeout`, or write the expectation by hand.",
  );
}
