import type { KindProps } from "../shared/tags/locator-kinds.ts";

/** Finds elements as Testing Library does, in the page, its portals and its open shadow roots. */
export interface Locator extends KindProps {
  /** With `role`: the accessible name. A string must match whole. */
  name?: string | RegExp;
  /** With `role`: the level of a heading, or the `aria-level` of a tree item or a row. */
  level?: number;
  /** Searches only inside the matches of this locator or CSS selector, of which there must be one. */
  within?: Locator | string;
  /** Takes one of several matches, counting from 0. */
  nth?: number;
}

/** The locator that a `within` stands for. */
export function scopeOf({ within }: Locator): Locator | undefined {
  return typeof within === "string" ? { selector: within } : within;
}
