import type { Locator } from "../locate/locator.ts";

export interface ExpectedOutputProps extends Locator {
  /** The expected markup as an HTML string, instead of children. */
  html?: string;
  /** Compares the first commit, before effects changed it. */
  firstRender?: boolean;
  /** The expected markup. No children means that nothing is there. */
  children?: unknown;
}
