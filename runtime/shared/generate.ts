// What the tests that `vitest-facts generate` runs tell the command. It travels as JSON.

/** The type of the test annotations that carry a `Report`. */
export const ANNOTATION = "vitest-facts:generate";

/** The time that a component which reads the clock gets. It is local, so 10:30 in every zone. */
export const FIXED_TIME = "2025-01-15T10:30:00";

export interface Request {
  /** An HTTP method, or `CONNECT` for a connection that no `<Respond>` can answer. */
  method: string;
  url: string;
}

/** The Setup that shows a component, or why none does. */
export type Finding =
  | { found: true; candidate: number; parents: number[]; readsClock: boolean; requests: Request[] }
  | { found: false; error?: string; requests: Request[] };

/** An empty report says that a test is about to run the project's code. */
export interface Report {
  finding?: Finding;
  /** What the test tried to send. */
  stopped?: Request[];
}
