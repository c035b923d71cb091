import React from "react";

/** A piece of React's work. One that has to wait returns the rest of itself. */
type Task = (didTimeout: boolean) => Task | null;

interface Internals {
  // React 19
  actQueue?: Task[] | null;
  // React 18
  ReactCurrentActQueue?: { current: Task[] | null };
}

/**
 * Runs the renders and effects that an open `act()` holds back until it ends. `flushSync` leaves
 * out the updates of hovering and of effects, and React has no public way to flush those early.
 */
export function drainActQueue(): void {
  const internals = (Reflect.get(
    React,
    "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE",
  ) ?? Reflect.get(React, "__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED")) as
    Internals | undefined;
  const queue = internals?.actQueue ?? internals?.ReactCurrentActQueue?.current ?? [];
  for (let task = queue.shift(); task; task = queue.shift()) {
    const rest = task(false);
    // It has suspended on a promise, which cannot settle before this returns.
    if (rest) return void queue.unshift(rest);
  }
}
