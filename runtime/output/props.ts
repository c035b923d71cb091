import type { Locator } from "../locate/locator.ts";
import type { WaitProps } from "../session/wait.ts";

export interface ExpectedOutputProps extends Locator, WaitProps {
  /**
   * Compares only what a user meets: roles, names, states, values, links and text. Wrappers,
   * classes and styles do not count, so the same outline holds after a restyle.
   */
  outline?: boolean;
  /** The expected markup as an HTML string, instead of children. */
  html?: string;
  /** Compares the first commit, before effects changed it. */
  firstRender?: boolean;
  /** The expected markup. No children means that nothing is there. */
  children?: unknown;
}
