import { vi } from "vitest";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { patch } from "../patch.ts";
import { FactError } from "../session/failure.ts";
import { after, sleep } from "../session/real-time.ts";
import { throwIfFailed, type Session } from "../session/session.ts";
import { act, assertOpen } from "../session/settle.ts";
import { networkOf } from "../doubles/network.ts";
import { setupOf } from "../frameworks/mount.ts";

const SLICE_MS = 5;

/** How many slices in a row must pass with no change and nothing under way. */
const QUIET_SLICES = 6;

/** How many calls of the project's own `fetch` are under way, in the sessions that count them. */
const fetching = new WeakMap<Session, { count: number }>();

/** Lets `quietOutput` wait for a `fetch` that no `<Respond>` serves, such as one that MSW does. */
export function countFetches(session: Session): void {
  const calls = { count: 0 };
  const done = (): number => calls.count--;
  const counting = new Proxy(globalThis.fetch, {
    apply(fetch, self, args) {
      const response: unknown = Reflect.apply(fetch, self, args);
      if (!(response instanceof Promise)) return response;
      calls.count++;
      return response.finally(done);
    },
  });
  fetching.set(session, calls);
  session.cleanups.push(patch(globalThis, "fetch", counting));
}

/**
 * The output once it has come to rest. It must do so within the time that an expectation waits,
 * or the next run could not pass.
 */
export async function quietOutput(
  session: Session,
  capture: () => MarkupNode[] | undefined,
): Promise<MarkupNode[]> {
  const { timeout } = session.settings;
  let late = false;
  const cancel = after(timeout, () => (late = true));
  const isLoading = (): boolean =>
    !setupOf(session).committed || !!networkOf(session)?.busy() || !!fetching.get(session)?.count;

  try {
    let output = capture();
    let seen = JSON.stringify(output);
    for (let quiet = 0; quiet < QUIET_SLICES;) {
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
