import { vi } from "vitest";
import { patch } from "../patch.ts";

export type FakeTimers = boolean | Parameters<typeof vi.useFakeTimers>[0];

/** A browser makes timers that repeat or nest wait at least this many milliseconds. */
export const MIN_NESTED_DELAY = 4;

/** The clock of one fact. */
export interface Clock {
  /** Whether the timers are fake, and will be thrown away when the fact ends. */
  endsWithFact(): boolean;
  /** Undoes the fact's `fakeTimers`, and what its steps did to the clock. */
  restore(): void;
}

export function applyFakeTimers(fakeTimers: FakeTimers): Clock {
  const wasFake = vi.isFakeTimers();
  // vi.setSystemTime() fakes the date alone, and some versions then refuse to fake timers.
  const date = wasFake ? null : vi.getMockedSystemTime();
  if (fakeTimers) {
    if (date) vi.useRealTimers();
    vi.useFakeTimers({ ...(date && { now: date }), ...(fakeTimers !== true && fakeTimers) });
  }
  const unclamp = vi.isFakeTimers() ? clampIntervals() : undefined;
  return {
    endsWithFact: () => !wasFake && vi.isFakeTimers(),
    restore() {
      unclamp?.();
      if (wasFake) return;
      vi.useRealTimers();
      if (date) vi.setSystemTime(date);
    },
  };
}

/** It may be real under fake timers, if `toFake` has left it out. */
export function isSetTimeoutFake(): boolean {
  return "clock" in setTimeout;
}

/** A fake clock would repeat an interval of 0 ms for ever, in a loop that no timeout can stop. */
function clampIntervals(): () => void {
  const clamping = new Proxy(setInterval, {
    apply: (start, self, [callback, delay, ...rest]: unknown[]) =>
      Reflect.apply(start, self, [
        callback,
        Number(delay) >= 1 ? delay : MIN_NESTED_DELAY,
        ...rest,
      ]),
  });
  return patch(globalThis, "setInterval", clamping);
}
