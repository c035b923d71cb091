import { internals } from "./internals.ts";

/**
 * Runs the renders and effects that an open `act()` holds back until it ends. `flushSync` leaves
 * out the updates of hovering and of effects, and React has no public way to flush those early.
 */
export function drainActQueue(): void {
  const queue = internals?.actQueue ?? internals?.ReactCurrentActQueue?.current ?? [];
  for (let task = queue.shift(); task; task = queue.shift()) {
    const rest = task(false);
    // It has suspended on a promise, which cannot settle before this returns.
    if (rest) return void queue.unshift(rest);
  }
}
