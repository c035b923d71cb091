// jsdom runs all animation frames from one interval, which it starts through the global
// `setInterval`. If that is lost while a frame is pending, no frame ever comes again.
import { vi } from "vitest";
import { patch } from "../patch.ts";

/** The frames in which an animation library notices that nothing is left to animate. */
const LAST_FRAMES = 3;

/** Whether the `setInterval` call under way, with this delay, is jsdom's. */
export function startsFrameClock(delay: unknown): boolean {
  return delay === 1000 / 60 && /[\\/]jsdom[\\/]/.test(new Error().stack ?? "");
}

/** Returns a function that runs the frames that a fake clock is about to take with it. */
export function rescueFakedFrames(): () => void {
  if (!vi.isFakeTimers() || !("jsdom" in globalThis)) return () => {};
  let runFrame: (() => void) | undefined;
  const watching = new Proxy(setInterval, {
    apply(start, self, args: [() => void, unknown]) {
      if (startsFrameClock(args[1])) [runFrame] = args;
      return Reflect.apply(start, self, args);
    },
  });
  const restore = patch(globalThis, "setInterval", watching);
  return () => {
    for (let frame = 0; frame < LAST_FRAMES; frame++) runFrame?.();
    restore();
  };
}
