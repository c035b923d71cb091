import { watchStyleWrites } from "../markup/read/style-writes.ts";
import { addMissingBrowserMethods } from "../page/shims.ts";
import { undoAll, watchPatches, type Patches } from "../patch.ts";

let patches: Patches | undefined;

/** A test may call `render()` many times, and corrections must not pile up on each other. */
let sessions = 0;

let isKept = false;

/** Corrects the DOM for a session. Returns a function to call when the session is over. */
export function prepareDom(): () => void {
  patches ??= watchPatches(() => undoAll([addMissingBrowserMethods(), watchStyleWrites()]));
  sessions++;
  return () => {
    sessions--;
    release();
  };
}

/**
 * Says whether the corrections may stay from one fact to the next. To change the DOM's prototypes
 * takes a tenth of a small fact's time, but a hook or a plain test must find them untouched.
 */
export function keepDomPrepared(mayStay: boolean): void {
  isKept = mayStay;
  release();
}

function release(): void {
  if (sessions > 0 || (isKept && patches?.isFresh())) return;
  patches?.undo();
  patches = undefined;
}
