import { options } from "preact";
import { undoAll, patch } from "../../patch.ts";
import { after } from "../../session/real-time.ts";

type Job = () => void;

const MAX_ROUNDS = 1000;

const ENDLESS =
  `Preact is still rendering after ${MAX_ROUNDS} rounds of effects. ` +
  "Look for a useEffect() that sets state each time it runs.";

const renders: Job[] = [];
const effects: Job[] = [];
let isBusy = false;

/**
 * Keeps Preact's pending work where `flush()` reaches it. Left alone, effects would wait for a
 * frame, which takes long and never comes under fake timers. Returns a function that undoes it.
 */
export function takeOverScheduling(): () => void {
  let cancelTimer = (): void => {};
  return undoAll([
    patch(options, "debounceRendering", (job: Job) => {
      renders.push(job);
      void Promise.resolve().then(() => exclusively(() => runAll(renders)));
    }),
    patch(options, "requestAnimationFrame", (job: Job) => {
      effects.push(job);
      cancelTimer();
      cancelTimer = after(0, flush);
    }),
    () => cancelTimer(),
  ]);
}

export function isIdle(): boolean {
  return renders.length + effects.length === 0;
}

/** Runs the pending renders and effects, and those that they cause. */
export function flush(): void {
  exclusively(() => {
    for (let round = 0; !isIdle(); round++) {
      if (round === MAX_ROUNDS) throw new Error(ENDLESS);
      runAll(renders);
      runAll(effects);
    }
  });
}

/** Moving the focus in an effect dispatches events, which must not start a render within a render. */
export function exclusively(work: Job): void {
  if (isBusy) return;
  isBusy = true;
  try {
    work();
  } catch (error) {
    // As in a browser, it is an uncaught error, and not one of whoever dispatched the event.
    void Promise.reject(error);
  } finally {
    isBusy = false;
  }
}

function runAll(jobs: Job[]): void {
  for (let count = jobs.length; count > 0; count--) jobs.shift()!();
}
