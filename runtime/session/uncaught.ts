import { listen, undoAll } from "../patch.ts";

const reporters: ((error: unknown) => void)[] = [];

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
  const stop = listenToProcess(report);

  // A leftover may run after its file has lost the embedded DOM.
  if (typeof window === "undefined") return stop;
  return undoAll([
    stop,
    listen(window, "error", onError),
    listen(window, "unhandledrejection", onRejection),
  ]);
}

/** A test may call `render()` many times, and Node warns of more than ten listeners. */
function listenToProcess(report: (error: unknown) => void): () => void {
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  const each = (method: "on" | "off"): void => {
    node?.[method]?.("uncaughtException", reportToAll);
    node?.[method]?.("unhandledRejection", reportToAll);
  };
  reporters.push(report);
  // A warm worker removes listeners between files, so there may be one or none.
  each("off");
  each("on");
  return () => {
    reporters.splice(reporters.indexOf(report), 1);
    if (reporters.length === 0) each("off");
  };
}

function reportToAll(error: unknown): void {
  for (const report of reporters) report(error);
}

/**
 * A notice, such as a browser's "ResizeObserver loop", carries no error. Neither does the event for
 * `throw undefined`, but the message of that one ends with what was thrown.
 */
function isNotice({ error, message }: ErrorEvent): boolean {
  return error == null && !/\b(undefined|null)$/.test(message ?? "");
}
