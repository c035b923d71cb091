import { vi } from "vitest";
import { patch, undoAll } from "../patch.ts";
import { ignoreErrors, isLeftoverRunning } from "./leftovers.ts";
import { now, sleep } from "./real-time.ts";

type Kind = "timeout" | "interval" | "frame";

export interface Timer {
  kind: Kind;
  delay: number;
  startedAt: number;
  /** Runs the callback now, and not at its time. */
  fireEarly(): void;
}

/** The real timers that were started during one fact and are still to fire. */
export interface TimerWatch {
  /** By their ids. */
  pending: ReadonlyMap<unknown, Timer>;
  /** Waits for the timers that are due at once, and for frames if asked. False if there are none. */
  due(frames: boolean): false | (() => Promise<void>);
  /** Stops watching. The timers that are still pending are leftovers from now on. */
  stop(): void;
}

export interface TimerOptions {
  /** Runs the callback of a timer that fires after the watch has stopped. */
  runLate(callback: () => unknown): void;
  /** Whether the `setInterval` call under way is the DOM's own, which serves every fact. */
  isDomInterval(delay: unknown): boolean;
}

const FUNCTIONS = [
  ["timeout", "setTimeout", "clearTimeout"],
  ["interval", "setInterval", "clearInterval"],
  ["frame", "requestAnimationFrame", "cancelAnimationFrame"],
] as const;

/** How many milliseconds to wait for a frame, which a mock may never deliver. */
const PATIENCE = 50;

type Native = (...args: unknown[]) => unknown;

/** A timer belongs to the latest of these. */
const watches: TimerWatch[] = [];

export function watchTimers({ runLate, isDomInterval }: TimerOptions): TimerWatch {
  const pending = new Map<unknown, Timer>();
  const clearTimer = globalThis.clearTimeout as Native;
  let isWatching = true;

  const startWatched = (kind: Kind, start: Native, args: unknown[]): unknown => {
    const [callback, delay, ...extra] = args;
    const isOurs = watches.at(-1) === watch && !(kind === "interval" && isDomInterval(delay));
    if (!isOurs || typeof callback !== "function") return start(...args);
    let hasFired = false;
    // oxlint-disable-next-line prefer-const -- a mocked frame may fire before this is assigned
    let id: unknown;
    function fire(this: unknown, ...given: unknown[]): unknown {
      hasFired = true;
      if (kind !== "interval") pending.delete(id);
      const run = (): unknown => Reflect.apply(callback as Native, this, given);
      if (!isWatching) return runLate(run);
      return isLeftoverRunning() ? ignoreErrors(run) : run();
    }
    id = start(fire, ...args.slice(1));
    const fireEarly = (): void => {
      clearTimer(id);
      fire.apply(id, extra);
    };
    if (!hasFired)
      pending.set(id, { kind, delay: Number(delay) || 0, startedAt: now(), fireEarly });
    return id;
  };

  const clearWatched = (kind: Kind, clear: Native, args: unknown[]): unknown => {
    // In a browser, frames and timers count their ids apart.
    if ((pending.get(args[0])?.kind === "frame") === (kind === "frame")) pending.delete(args[0]);
    return clear(...args);
  };

  // A fact's fake timers wait for <AdvanceTime>. Those of a leftover must still be contained.
  const watched = vi.isFakeTimers() && !isLeftoverRunning() ? [] : FUNCTIONS;
  const undos = watched.flatMap(([kind, start, clear]) => [
    intercept(start, (native, args) => startWatched(kind, native, args)),
    intercept(clear, (native, args) => clearWatched(kind, native, args)),
  ]);

  const watch: TimerWatch = {
    pending,
    due(frames) {
      const isDue = ({ kind, delay }: Timer): boolean =>
        kind === "frame" ? frames : kind === "timeout" && delay <= 1;
      const ids = [...pending].filter(([, timer]) => isDue(timer)).map(([id]) => id);
      if (ids.length === 0) return false;
      return async () => {
        for (let i = 0; i < PATIENCE && ids.some((id) => pending.has(id)); i++) await sleep(1);
        for (const id of ids) pending.delete(id);
      };
    },
    stop() {
      isWatching = false;
      watches.splice(watches.indexOf(watch), 1);
      undoAll(undos)();
    },
  };
  watches.push(watch);
  return watch;
}

/** The wrapper is a proxy, so that a project's spy is still recognised as one. */
function intercept(name: string, apply: (native: Native, args: unknown[]) => unknown): () => void {
  const native = Reflect.get(globalThis, name) as Native | undefined;
  if (!native) return () => {};
  return patch(
    globalThis,
    name,
    new Proxy(native, { apply: (_, __, args) => apply(native, args) }),
  );
}
