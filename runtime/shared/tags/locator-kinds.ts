import type { ByRoleMatcher } from "@testing-library/dom";

/** The values that a prop takes, and how an error describes them. */
export interface Values<T> {
  what: string;
  accepts(value: unknown): value is T;
}

export const TEXT: Values<string | RegExp> = {
  what: "a string or a RegExp",
  // Testing Library also takes a number, and a function that judges the text.
  accepts: (value): value is string | RegExp =>
    value instanceof RegExp || ["string", "number", "function"].includes(typeof value),
};

export const CSS_SELECTOR: Values<string> = {
  what: "a CSS selector",
  accepts: (value): value is string => typeof value === "string" && /\S/.test(value),
};

const ROLE: Values<ByRoleMatcher> = {
  what: 'one ARIA role, such as "button"',
  accepts: (value): value is string => typeof value === "string" && /^[\w-]+$/.test(value),
};

/**
 * The ways to find an element. A locator uses exactly one. Its prop, type, checks and messages all
 * follow from its row, in which `query` names the query of Testing Library that does the search.
 */
export const KINDS = {
  /** The ARIA role, implicit or explicit, of an element that is not hidden. */
  role: { takes: ROLE },
  /** The label: through `for`, wrapping, `aria-label` or `aria-labelledby`. */
  label: { takes: TEXT, query: "queryAllByLabelText" },
  /** The element's own text. A string must match whole. */
  text: { takes: TEXT, query: "queryAllByText" },
  /** The `placeholder` attribute. */
  placeholder: { takes: TEXT, query: "queryAllByPlaceholderText" },
  /** The `data-testid` attribute, or the one that `testIdAttribute` names. */
  testId: { takes: TEXT, query: "queryAllByTestId" },
  /** A CSS selector. */
  selector: { takes: CSS_SELECTOR },
} as const;

export type LocatorKind = keyof typeof KINDS;

export type KindProps = {
  -readonly [Kind in keyof typeof KINDS]?: (typeof KINDS)[Kind]["takes"] extends Values<infer T>
    ? T
    : never;
};
