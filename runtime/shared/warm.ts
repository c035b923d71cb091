// What a warm worker and Vitest's main process tell each other.

/** The main process names our runner in `runner`, and moves the project's own to this key. */
export const PROJECT_RUNNER = "vitestFactsProjectRunner";

/** A worker's answer when it is not fit to run another file. A new worker then runs that file. */
export interface Refusal {
  /** The file that was refused. */
  file: string;
  /** The file that spoiled the worker, and what it did. A worker that is only full names none. */
  cause?: { file: string; deed: string };
}

const PREFIX = "vitest-facts: this worker must be replaced: ";

/** The message is the one part of an error that every pool carries to the main process. */
export function refusalError(refusal: Refusal): Error {
  return new Error(PREFIX + JSON.stringify(refusal));
}

export function readRefusal(error: unknown): Refusal | undefined {
  const { message } = Object(error) as { message?: unknown };
  if (typeof message !== "string" || !message.startsWith(PREFIX)) return undefined;
  return JSON.parse(message.slice(PREFIX.length)) as Refusal;
}
