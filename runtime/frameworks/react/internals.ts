// What the adapter needs of React that is not part of its public API.
import React from "react";

/** A piece of React's work. One that has to wait returns the rest of itself. */
type Task = (didTimeout: boolean) => Task | null;

export interface Fiber {
  tag: number;
  type: { _context?: unknown } | null;
  stateNode: { containerInfo?: Element } | null;
  return?: Fiber | null;
}

interface Internals {
  // React 19
  actQueue?: Task[] | null;
  H?: object | null;
  A?: { getOwner(): Fiber | null } | null;
  /** Told what the function given to each `startTransition` returned. */
  S?: ((transition: unknown, result: unknown) => void) | null;
  // React 18
  ReactCurrentActQueue?: { current: Task[] | null };
  ReactCurrentDispatcher?: { current: object | null };
  ReactCurrentOwner?: { current: Fiber | null };
}

export const internals = (Reflect.get(
  React,
  "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE",
) ?? Reflect.get(React, "__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED")) as
  Internals | undefined;

/** The container of the root in which an element was made. None for one made outside a render. */
export function containerOf(element: object): Element | undefined {
  let fiber = (element as { _owner?: Fiber | null })._owner;
  while (fiber?.return) fiber = fiber.return;
  return fiber?.stateNode?.containerInfo;
}
