import { savedTimers, type Timers } from "../vitest-internals.ts";

const { setTimeout, clearTimeout, setImmediate = setTimeout } = savedTimers() ?? globalThis;

/** Timers that run in real time, whoever has turned on fake ones. */
export const realTimers: Timers = { setTimeout, clearTimeout };

/** The real time in milliseconds, from an arbitrary start. */
export const now: () => number = performance.now.bind(performance);

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Calls back after a real delay. Returns a function that cancels it. */
export function after(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}

/** Calls back in a task of its own. Two calls in a row give two tasks in a row. */
export function inNextTask(callback: () => void): void {
  setImmediate(callback);
}
