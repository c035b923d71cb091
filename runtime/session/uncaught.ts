import { listen, undoAll } from "../patch.ts";

/**
 * Takes the errors that nothing else catches: those of handlers, timers and promises. Vitest leaves
 * them to us while we listen. Returns a function that undoes it.
 */
export function catchUncaught(report: (error: unknown) => void): () => void {
  const onError = (event: ErrorEvent): void => {
    if (isNotice(event)) return;
    event.preventDefault();
    report(event.error);
  };
  const onRejection = (event: PromiseRejectionEvent): void => {
    event.preventDefault();
    report(event.reason);
  };
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  node?.on?.("uncaughtException", report).on("unhandledRejection", report);
  const stop = (): void =>
    void node?.off?.("uncaughtException", report).off("unhandledRejection", report);

  // A leftover may run after its file has lost the embedded DOM.
  if (typeof window === "undefined") return stop;
  return undoAll([
    stop,
    listen(window, "error", onError),
    listen(window, "unhandledrejection", onRejection),
  ]);
}

/**
 * A notice, such as a browser's "ResizeObserver loop", carries no error. Neither does the event for
 * `throw undefined`, but the message of that one ends with what was thrown.
 */
function isNotice({ error, message }: ErrorEvent): boolean {
  return error == null && !/\b(undefined|null)$/.test(message ?? "");
}
