// When a fact ends, time passes at once for what it has left pending. So a debounce, a cache or a
// drag is back at rest before the next fact begins.
import { vi } from "vitest";
import { patch, undoAll } from "../patch.ts";
import { isSetTimeoutFake, type Clock } from "./fake-timers.ts";
import { beginLeftover, ignoreErrors } from "./leftovers.ts";
import { inNextTask, now } from "./real-time.ts";
import type { Session } from "./session.ts";
import type { Timer } from "./timers.ts";

/** A longer timeout is the lifetime of a cache or a login, which a later fact may count on. */
const MAX_DELAY = 30_000;

/** How many timeouts may start one another. A longer chain is a poll, and goes on as a leftover. */
const MAX_CHAIN = 5;

/** How many fake timers are run. That takes an animation through three seconds. */
const MAX_FAKE_TIMERS = 200;

/** Aborts the requests that a session has left open, and runs the timeouts that it has left. */
export async function windDown(session: Session, clock: Clock): Promise<void> {
  const { requests, timers } = session;
  const hasFakeTimers = (): boolean => clock.endsWithFact() && vi.getTimerCount() > 0;
  if (!requests.server && timers.pending.size === 0 && !hasFakeTimers()) return;

  const end = beginLeftover();
  try {
    const { server } = requests;
    requests.server = undefined;
    if (server) await runQuietly(session, server.close);
    await runTimeouts(session);
    if (hasFakeTimers()) await runFakeTimers(session);
    // A browser tells of an unhandled rejection in a task of its own.
    await new Promise<void>((resolve) => inNextTask(() => inNextTask(resolve)));
  } finally {
    end();
  }
}

/** Runs the timeouts in the order of their times, and those that they start after them. */
async function runTimeouts(session: Session): Promise<void> {
  const { pending } = session.timers;
  const queue = new Map<Timer, { id: unknown; dueAt: number; chain: number }>();
  let skipped = 0;
  let chain = 0;
  for (;;) {
    for (const [id, timer] of pending) {
      const isShort = timer.kind === "timeout" && timer.delay <= MAX_DELAY;
      if (queue.has(timer) || !isShort || !keepsWaiting(id)) continue;
      queue.set(timer, { id, dueAt: timer.startedAt + skipped + timer.delay, chain: chain + 1 });
    }
    const [next] = [...queue]
      .filter(([timer, entry]) => pending.get(entry.id) === timer && entry.chain <= MAX_CHAIN)
      .toSorted(([, a], [, b]) => a.dueAt - b.dueAt);
    if (!next) return;

    const [timer, entry] = next;
    chain = entry.chain;
    skipped = Math.max(skipped, Math.ceil(entry.dueAt - now()) + 1);
    const restore = skipTime(skipped);
    await runQuietly(session, timer.fireEarly);
    restore();
  }
}

async function runFakeTimers(session: Session): Promise<void> {
  let isOver = false;
  if (isSetTimeoutFake()) setTimeout(() => (isOver = true), MAX_DELAY);
  for (let count = 0; count < MAX_FAKE_TIMERS && !isOver && vi.getTimerCount() > 0; count++) {
    await runQuietly(session, () => vi.advanceTimersToNextTimer());
  }
}

/** A timer of Node's may have been cleared behind our back, or may only run in the background. */
function keepsWaiting(id: unknown): boolean {
  const timer = Object(id) as Partial<NodeJS.Timeout> & { _destroyed?: boolean };
  return !timer._destroyed && timer.hasRef?.() !== false;
}

/** A debounce looks at the clock when its timer fires, and waits again if that is too early. */
function skipTime(ms: number): () => void {
  return undoAll(
    [Date, performance].map((clock) => {
      const read = clock.now.bind(clock);
      return patch(clock, "now", () => read() + ms);
    }),
  );
}

/** Renders what `work` changes, since a library may have a root of its own. Errors are dropped. */
function runQuietly({ renderer }: Session, work: () => unknown): Promise<void> {
  return renderer.act(async () => ignoreErrors(work)).catch(() => {});
}
