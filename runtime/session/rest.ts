import { vi } from "vitest";
import { after, sleep } from "./real-time.ts";
import { throwIfFailed, type Session } from "./session.ts";
import { act, assertOpen, settle } from "./settle.ts";

/** The longest delay of a short timer. It covers a debounce, but not the lifetime of a toast. */
const SHORT_MS = 500;

/** Updates are rendered at the end of each slice of waiting. */
const SLICE_MS = 2;

/** A response's body is read in a few tasks that nothing shows, so this many slices follow any work. */
const TRAILING_SLICES = 3;

export interface RestOptions {
  /** How long to wait at most. By default, the plugin's `timeout`. */
  timeout?: number;
  /** The longest delay of a timer that is waited for. */
  shortMs?: number;
}

/** What the page is still waiting for. Intervals, frames and fake timers do not count. */
export function pendingWork(session: Session, shortMs = SHORT_MS): "request" | "timer" | undefined {
  if (session.requests.busy()) return "request";
  const timers = [...session.timers.pending.values()];
  return timers.some(({ kind, delay }) => kind === "timeout" && delay <= shortMs)
    ? "timer"
    : undefined;
}

/**
 * Waits until the page's work has come to rest: its short timers, its open requests and its dynamic
 * imports, and whatever these start in turn. Resolves to false if the time ran out first, as it does
 * when the page polls. Throws what goes wrong in the background meanwhile.
 */
export async function waitForRest(
  session: Session,
  { timeout = session.settings.timeout, shortMs }: RestOptions = {},
): Promise<boolean> {
  let isLate = false;
  let cancel!: () => void;
  const deadline = new Promise(
    (resolve) => (cancel = after(timeout, () => resolve((isLate = true)))),
  );
  const pass = async (wait: () => Promise<void>): Promise<void> => {
    assertOpen(session);
    await act(session, () => Promise.race([wait(), deadline]));
    throwIfFailed(session);
  };

  try {
    for (let slicesLeft = 0; !isLate; slicesLeft--) {
      if (pendingWork(session, shortMs)) slicesLeft = TRAILING_SLICES;
      if (slicesLeft > 0) await pass(() => sleep(SLICE_MS));
      else {
        await pass(vi.dynamicImportSettled);
        await settle(session);
        if (!pendingWork(session, shortMs)) return !isLate;
      }
    }
    return false;
  } finally {
    cancel();
  }
}
