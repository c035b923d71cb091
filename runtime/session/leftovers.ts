// A leftover is work that outlives the fact which started it, such as a timer or a request. It is
// never cancelled, because a library may be waiting for it to reset the state of its module.
// Instead it is contained, so that no other fact notices it.
import { undoAll } from "../patch.ts";
import { inNextTask } from "./real-time.ts";
import { catchUncaught } from "./uncaught.ts";

/** Changes the environment for as long as a leftover runs. Returns a function that undoes it. */
export type Guard = () => () => void;

const running = new Set<object>();

/** Whether the code that is running belongs to a fact that is over. */
export function isLeftoverRunning(): boolean {
  return running.size > 0;
}

const FACT_IS_OVER = "The request was aborted, because its fact is over.";

/** What the request of a leftover is aborted with. */
export function factIsOver(): DOMException {
  return new DOMException(FACT_IS_OVER, "AbortError");
}

/** Whether an error that nothing has caught comes from a leftover. */
export function isFromLeftover(error: unknown): boolean {
  return isLeftoverRunning() || (error as Partial<Error> | null)?.message === FACT_IS_OVER;
}

/** Takes whatever runs from now on for a leftover. Returns a function that ends this. */
export function beginLeftover(): () => void {
  const token = {};
  running.add(token);
  return undoAll([() => running.delete(token), catchUncaught(() => {})]);
}

/**
 * Runs a leftover in a task of its own, and keeps it contained until the task after that. So the
 * promise callbacks that it causes are contained too, and nothing of the running fact is.
 */
export function runLeftover(work: () => unknown, guard: Guard): void {
  let end: () => void;
  inNextTask(() => {
    end = undoAll([beginLeftover(), guard()]);
    ignoreErrors(work);
  });
  inNextTask(() => end());
}

/** The fact that an error of `work` belongs to has already had its verdict. */
export function ignoreErrors(work: () => unknown): void {
  new Promise((resolve) => resolve(work())).catch(() => {});
}
