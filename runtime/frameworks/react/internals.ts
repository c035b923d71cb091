// What the adapter needs of React that is not part of its public API.
import type { Context } from "react";
import { patch, patchAccessor } from "../../patch.ts";
import { React } from "./client.ts";

/** A piece of React's work. One that has to wait returns the rest of itself. */
type Task = (didTimeout: boolean) => Task | null;

type Read = (usable: unknown) => unknown;

/** What React's hooks call. There is one for each phase of rendering. */
export interface Dispatcher {
  useContext: Read;
  use?: Read;
  /** Reads a context and subscribes to it, without being a hook. */
  readContext: Read;
}

interface Fiber {
  tag: number;
  type: { _context?: unknown } | null;
  stateNode: { containerInfo?: Element } | null;
  updateQueue?: { memoCache?: { data: unknown[] } | null } | null;
  return?: Fiber | null;
}

interface Internals {
  // React 19
  actQueue?: Task[] | null;
  H?: Dispatcher | null;
  A?: { getOwner(): Fiber | null } | null;
  /** This is told what the function given to each `startTransition` returned. */
  S?: ((transition: unknown, result: unknown) => void) | null;
  // React 18
  ReactCurrentActQueue?: { current: Task[] | null };
  ReactCurrentDispatcher?: { current: Dispatcher | null };
  ReactCurrentOwner?: { current: Fiber | null };
}

const PROVIDER_FIBER = 10;

const found = (Reflect.get(
  React,
  "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE",
) ?? Reflect.get(React, "__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED")) as
  Internals | undefined;

export const hasInternals: boolean = found !== undefined;

const internals = found ?? {};

const [dispatcherHolder, dispatcherKey] = internals.ReactCurrentDispatcher
  ? [internals.ReactCurrentDispatcher, "current"]
  : [internals, "H"];

export function currentDispatcher(): Dispatcher | null | undefined {
  return Reflect.get(dispatcherHolder, dispatcherKey) as Dispatcher | null | undefined;
}

/** Has hooks call what `adapt` makes of each dispatcher. Returns a function that undoes it. */
export function adaptDispatchers(adapt: (dispatcher: Dispatcher) => Dispatcher): () => void {
  // React compares dispatchers and puts back the ones that it has read, so each is adapted once.
  const adapted = new WeakMap<Dispatcher, Dispatcher>();
  const adaptOnce = (dispatcher: Dispatcher): Dispatcher => {
    const result = adapted.get(dispatcher) ?? adapt(dispatcher);
    adapted.set(dispatcher, result).set(result, result);
    return result;
  };
  let current = currentDispatcher();
  return patchAccessor(dispatcherHolder, dispatcherKey, {
    get: () => current && adaptOnce(current),
    set(next: typeof current) {
      current = next;
    },
  });
}

/** Changes what React is told that a transition's function returned. Returns a function that undoes it. */
export function adaptTransitionResults(adapt: (result: unknown) => unknown): () => void {
  const announce = internals.S;
  if (!announce) return () => {};
  return patch(internals, "S", (transition: unknown, result: unknown) =>
    announce(transition, adapt(result)),
  );
}

/**
 * Runs the renders and effects that an open `act()` holds back until it ends. `flushSync` leaves
 * out the updates of hovering and of effects, and React has no public way to flush those early.
 */
export function drainActQueue(): void {
  const queue = internals.actQueue ?? internals.ReactCurrentActQueue?.current ?? [];
  for (let task = queue.shift(); task; task = queue.shift()) {
    const rest = task(false);
    // It has suspended on a promise, which cannot settle before this returns.
    if (rest) return void queue.unshift(rest);
  }
}

/** Whether the component that is rendering has a provider of this context above it. */
export function isProvided(context: Context<unknown>): boolean {
  for (let fiber = renderingFiber(); fiber; fiber = fiber.return) {
    if (fiber.tag === PROVIDER_FIBER && (fiber.type?._context ?? fiber.type) === context) {
      return true;
    }
  }
  return false;
}

/** Makes the React Compiler's code for the rendering component keep nothing of this render. */
export function dropMemoCache(): void {
  renderingFiber()?.updateQueue?.memoCache?.data.splice(0);
}

/** The container of the root that is rendering a component. There is none outside a render. */
export function renderingContainer(): Element | undefined {
  return containerAbove(renderingFiber());
}

/** The container of the root in which an element was made. There is none outside a render. */
export function containerOf(element: object): Element | undefined {
  return containerAbove((element as { _owner?: Fiber | null })._owner);
}

function renderingFiber(): Fiber | null | undefined {
  return internals.A?.getOwner() ?? internals.ReactCurrentOwner?.current;
}

function containerAbove(start: Fiber | null | undefined): Element | undefined {
  let fiber = start;
  while (fiber?.return) fiber = fiber.return;
  return fiber?.stateNode?.containerInfo;
}
