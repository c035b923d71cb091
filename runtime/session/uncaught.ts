/**
 * Takes the errors that nothing else catches: those of handlers, timers and promises. Vitest leaves
 * them to us while we listen. Returns a function that undoes it.
 */
export function catchUncaught(report: (error: unknown) => void): () => void {
  const onError = (event: ErrorEvent): void => {
    // Without an error it is a notice, such as a browser's "ResizeObserver loop".
    if (event.error == null) return;
    event.preventDefault();
    report(event.error);
  };
  const onRejection = (event: PromiseRejectionEvent): void => {
    event.preventDefault();
    report(event.reason);
  };
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;

  window.addEventListener("error", onError);
  window.addEventListener("unhandledrejection", onRejection);
  node?.on?.("uncaughtException", report).on("unhandledRejection", report);
  return () => {
    window.removeEventListener("error", onError);
    window.removeEventListener("unhandledrejection", onRejection);
    node?.off?.("uncaughtException", report).off("unhandledRejection", report);
  };
}
