import { savedTimers, type Timers } from "../vitest-internals.ts";

const { setTimeout, clearTimeout } = savedTimers() ?? globalThis;

/** Timers that run in real time, whoever has turned on fake ones. */
export const realTimers: Timers = { setTimeout, clearTimeout };

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Calls back after a real delay. Returns a function that cancels it. */
export function after(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}
