import type { Difference } from "./markup/compare/difference.ts";
import { compareInputs, type DiffOptions, type Markup } from "./markup/inputs.ts";

export type { Difference, DifferenceKind } from "./markup/compare/difference.ts";
export type { DiffOptions, Markup } from "./markup/inputs.ts";

/**
 * Compares markup by meaning, and returns the differences in document order: none if it matches.
 * With `outline`, it compares the outlines of both sides.
 * Throws on a misspelt directive, an invalid pattern, or markup past the size limits.
 *
 * @example
 * diffMarkup('<p class="a b">Hi</p>', '<p class="b a"> Hi </p>'); // []
 */
export function diffMarkup(expected: Markup, actual: Markup, options?: DiffOptions): Difference[] {
  return compareInputs(expected, actual, options).differences;
}
