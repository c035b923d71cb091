import { vi } from "vitest";
import { misuse, showProp } from "../../session/failure.ts";
import { isSetTimeoutFake, MIN_NESTED_DELAY } from "../../session/fake-timers.ts";
import type { Session } from "../../session/session.ts";
import { act, assertOpen, guarded, settle } from "../../session/settle.ts";
import { defineStep, type Tag } from "../define-step.ts";

/** A timer cannot wait longer: it would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** How many timers may run at one instant, each started by the render after the one before. */
const MAX_STALLS = 5;

export interface AdvanceTimeProps {
  /** How many milliseconds pass. */
  ms: number;
}

/** Moves fake timers forward. It needs `fakeTimers` on the fact, or `vi.useFakeTimers()`. */
export const AdvanceTime: Tag<AdvanceTimeProps> = defineStep("AdvanceTime", {
  async run(session, { ms }) {
    if (!Number.isFinite(ms) || ms < 0) {
      throw misuse(`\`ms\` must be a number from 0, but this is ${showProp("ms", ms)}.`);
    }
    if (!vi.isFakeTimers()) {
      throw misuse("Time is real here. Add `fakeTimers` to the fact, or call vi.useFakeTimers().");
    }
    let left = ms;
    while (left >= 1 && isSetTimeoutFake()) {
      const stride = Math.min(Math.floor(left), MAX_DELAY);
      await advanceTimerByTimer(session, stride);
      left -= stride;
    }
    if (left > 0) await advance(session, () => vi.advanceTimersByTimeAsync(left));
    await settle(session);
  },
});

/** Renders after each timer, because that render may start the next one, as in a countdown. */
async function advanceTimerByTimer(session: Session, ms: number): Promise<void> {
  let arrived = false;
  setTimeout(() => (arrived = true), ms);
  const end = fakeNow() + ms;
  for (let stalls = 0; !arrived && vi.getTimerCount() > 0;) {
    const before = fakeNow();
    await advance(session, () => vi.advanceTimersToNextTimer());
    stalls = fakeNow() === before ? stalls + 1 : 0;
    if (stalls < MAX_STALLS || arrived) continue;
    // Each render starts a timer that is due at once. In a browser, time passes all the same.
    const step = Math.max(1, Math.min(MIN_NESTED_DELAY, end - before));
    await advance(session, () => vi.advanceTimersByTime(step));
  }
}

function fakeNow(): number {
  return Number(vi.getMockedSystemTime());
}

function advance(session: Session, move: () => unknown): Promise<void> {
  assertOpen(session);
  return act(session, () => guarded(session, move));
}
