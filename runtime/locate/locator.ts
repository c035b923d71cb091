import type { ByRoleMatcher } from "@testing-library/dom";

/** Finds elements as Testing Library does, in the page, its portals and its open shadow roots. */
export interface Locator {
  /** The ARIA role, implicit or explicit, of an element that is not hidden. */
  role?: ByRoleMatcher;
  /** With `role`: the accessible name. A string must match whole. */
  name?: string | RegExp;
  /** The label: through `for`, wrapping, `aria-label` or `aria-labelledby`. */
  label?: string | RegExp;
  /** The element's own text. A string must match whole. */
  text?: string | RegExp;
  /** The `placeholder` attribute. */
  placeholder?: string | RegExp;
  /** The `data-testid` attribute, or the one that the plugin's `testIdAttribute` names. */
  testId?: string | RegExp;
  /** A CSS selector. */
  selector?: string;
  /** Searches only inside the elements that match this CSS selector. */
  within?: string;
  /** Takes one of several matches, counting from 0. */
  nth?: number;
}
