import { vi } from "vitest";
import { undoAll, patch } from "../patch.ts";
import { startsFrameClock } from "./jsdom-frames.ts";
import { sleep } from "./real-time.ts";

type Kind = "timeout" | "interval" | "frame";

interface Timer {
  kind: Kind;
  delay: number;
  /** Whether it serves later facts too, and so must not be cancelled. */
  isShared: boolean;
}

/** The real timers that were started during one fact and are still to fire. */
export interface TimerWatch {
  pending: ReadonlyMap<unknown, Timer>;
  /** Waits for the timers that are due at once, and for frames if asked. False if there are none. */
  due(frames: boolean): false | (() => Promise<void>);
  /** Stops watching, and cancels the timeouts and intervals that are left. */
  stop(): void;
}

const FUNCTIONS = [
  ["timeout", "setTimeout", "clearTimeout"],
  ["interval", "setInterval", "clearInterval"],
  ["frame", "requestAnimationFrame", "cancelAnimationFrame"],
] as const;

/** How many milliseconds to wait for a frame, which a mock may never deliver. */
const PATIENCE = 50;

type Native = (...args: unknown[]) => unknown;

export function watchTimers(): TimerWatch {
  const pending = new Map<unknown, Timer>();
  const clearTimer = globalThis.clearTimeout as Native;
  let watching = true;

  const starting = (kind: Kind, start: Native, [callback, ...rest]: unknown[]): unknown => {
    if (!watching || typeof callback !== "function") return start(callback, ...rest);
    let fired = false;
    // oxlint-disable-next-line prefer-const -- a mocked frame may fire before this is assigned
    let id: unknown;
    id = start(
      function (this: unknown, ...args: unknown[]) {
        fired = true;
        if (kind !== "interval") pending.delete(id);
        return Reflect.apply(callback, this, args);
      },
      ...rest,
    );
    // Animation libraries share one loop of frames, which a lost frame would stop for good.
    const isShared = kind === "frame" || startsFrameClock(rest[0]);
    if (!fired) pending.set(id, { kind, delay: Number(rest[0]) || 0, isShared });
    return id;
  };

  // Fake timers belong to the clock that made them. A proxy keeps a spy recognisable.
  const undos = (vi.isFakeTimers() ? [] : FUNCTIONS).flatMap(([kind, startName, clearName]) => {
    const intercept = (name: string, apply: (native: Native, args: unknown[]) => unknown) => {
      const native = Reflect.get(globalThis, name) as Native | undefined;
      if (!native) return [];
      return [
        patch(globalThis, name, new Proxy(native, { apply: (_, __, args) => apply(native, args) })),
      ];
    };
    return [
      ...intercept(startName, (start, args) => starting(kind, start, args)),
      ...intercept(clearName, (clear, args) => {
        if ((pending.get(args[0])?.kind === "frame") === (kind === "frame"))
          pending.delete(args[0]);
        return clear(...args);
      }),
    ];
  });

  return {
    pending,
    due(frames) {
      const ids = [...pending]
        .filter(([, { kind, delay }]) =>
          kind === "frame" ? frames : kind === "timeout" && delay <= 1,
        )
        .map(([id]) => id);
      if (ids.length === 0) return false;
      return async () => {
        for (let i = 0; i < PATIENCE && ids.some((id) => pending.has(id)); i++) await sleep(1);
        for (const id of ids) pending.delete(id);
      };
    },
    stop() {
      watching = false;
      undoAll(undos)();
      // The timers that Node's own modules keep in the background are left too.
      for (const [id, { isShared }] of pending) {
        if (!isShared && (id as Partial<NodeJS.Timeout>).hasRef?.() !== false) clearTimer(id);
      }
    },
  };
}

export type FakeTimers = boolean | Parameters<typeof vi.useFakeTimers>[0];

/** Applies a fact's `fakeTimers`. The returned function also undoes what steps did to the clock. */
export function applyFakeTimers(fakeTimers: FakeTimers): () => void {
  const wasFake = vi.isFakeTimers();
  // vi.setSystemTime() fakes the date alone, and some versions then refuse to fake timers.
  const date = wasFake ? null : vi.getMockedSystemTime();
  if (fakeTimers) {
    if (date) vi.useRealTimers();
    vi.useFakeTimers({ ...(date && { now: date }), ...(fakeTimers !== true && fakeTimers) });
  }
  return () => {
    if (wasFake) return;
    vi.useRealTimers();
    if (date) vi.setSystemTime(date);
  };
}
