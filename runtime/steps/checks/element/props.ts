import type { Locator } from "../../../locate/locator.ts";
import type { WaitProps } from "../../../session/wait.ts";
import type { TextPattern } from "../matching.ts";

/** `true` and `false` stand for those words, and `null` says that the attribute is absent. */
export type AttributePattern = TextPattern | boolean | null;

export interface ExpectedElementProps extends Locator, WaitProps {
  /** The element's whole text, trimmed and collapsed. A RegExp may match a part, and a matcher works. */
  children?: unknown;
  /** Nothing matches the locator, once the page has come to rest. */
  absent?: boolean;
  /** Exactly this many elements match. The other props then hold of each. */
  count?: number;
  /** The matches have these texts, in this order. The other props then hold of each. */
  texts?: readonly TextPattern[];
  /** The element is in the page, but hidden. */
  hidden?: boolean;
  /** It is disabled: by itself, by a fieldset, or by `aria-disabled`. */
  disabled?: boolean;
  /** It is checked, unchecked or `"mixed"`. */
  checked?: boolean | "mixed";
  /** It is a selected option, tab or row. */
  selected?: boolean;
  /** What it controls is open. */
  expanded?: boolean;
  /** It is a toggle button that is pressed. */
  pressed?: boolean | "mixed";
  /** It is a field that must be filled in. */
  required?: boolean;
  /** It has `aria-invalid`. */
  invalid?: boolean;
  /** It is a field that cannot be edited. */
  readOnly?: boolean;
  /** It has `aria-current`, of any kind or of this one. */
  current?: boolean | "page" | "step" | "location" | "date" | "time";
  /** It has `aria-busy`. */
  busy?: boolean;
  /** The live value of a field, or `aria-valuenow`. A multiple select has a list of values. */
  value?: TextPattern | readonly TextPattern[];
  /** The accessible description, such as the error text that `aria-describedby` points to. */
  description?: TextPattern;
  /** Attributes by their names in HTML, such as `{ href: "/a" }`. `null` says that one is absent. */
  attributes?: Readonly<Record<string, AttributePattern>>;
  /** Classes that it has, among others. In `{ open: true, done: false }`, `false` says that it lacks one. */
  className?: string | Readonly<Record<string, boolean>>;
  /** Declarations that it has, among others: inline, or from a style sheet. */
  style?: string | Readonly<Record<string, string | number>>;
  [attribute: `aria-${string}` | `data-${string}`]: AttributePattern;
}
