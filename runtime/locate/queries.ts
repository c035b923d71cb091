import type { ByRoleOptions } from "@testing-library/dom";
import { testingLibrary } from "../libraries/testing-library.ts";
import { nearest } from "../shared/nearest.ts";
import { misuse } from "../session/failure.ts";
import type { Settings } from "../shared/settings.ts";
import type { Locator } from "./locator.ts";
import { nameFilter } from "./name-filter.ts";
import { withPlainStyles } from "../dom/plain-styles.ts";
import { hostOf, searchDeep, type Query, type SearchRoot } from "../dom/tree.ts";

const {
  isInaccessible,
  queryAllByAttribute,
  queryAllByLabelText,
  queryAllByPlaceholderText,
  queryAllByRole,
  queryAllByText,
  roles,
} = testingLibrary;

const KNOWN_ROLES = new Set<string>(roles.keys());

/** Testing Library's query for a locator that is not a `selector`. */
export function queryFor(locator: Locator, { testIdAttribute }: Required<Settings>): Query {
  const { role, name, label, text, placeholder, testId } = locator;
  if (role !== undefined) {
    checkRole(role);
    return (root) => byRole(root, role, { name });
  }
  return (searchRoot) => {
    const root = searchRoot as HTMLElement;
    if (label !== undefined) return queryAllByLabelText(root, label);
    if (text !== undefined) return queryAllByText(root, text);
    if (placeholder !== undefined) return queryAllByPlaceholderText(root, placeholder);
    return queryAllByAttribute(testIdAttribute, root, testId ?? "");
  };
}

/** The elements of a role with their accessible names, in document order. */
export function namesByRole(role: string, { hidden = false } = {}): Map<Element, string> {
  const names = new Map<Element, string>();
  const name = (text: string, element: Element | null): boolean => {
    if (element) names.set(element, text);
    return true;
  };
  const found = searchDeep((root) => byRole(root, role, { name, hidden }));
  return new Map(found.map((element) => [element, names.get(element) ?? ""]));
}

function byRole(root: SearchRoot, role: string, options: ByRoleOptions): Element[] {
  const { name, hidden } = options;
  const mayMatch = typeof name === "string" ? nameFilter(root, name) : () => true;
  // Testing Library computes styles for each element that its container offers.
  const shortlist = {
    querySelector: (selector: string) => root.querySelector(selector),
    querySelectorAll: (selector: string) => [...root.querySelectorAll(selector)].filter(mayMatch),
  };
  const found = withPlainStyles(() =>
    queryAllByRole(shortlist as unknown as HTMLElement, role, options),
  );
  return hidden ? found : found.filter((element) => !hasHiddenHost(element));
}

/** Testing Library's own check stops at a shadow root. */
function hasHiddenHost(element: Element): boolean {
  const host = hostOf(element);
  return host !== undefined && (isInaccessible(host) || hasHiddenHost(host));
}

/** A page may use a role that ARIA lacks, so only what looks like a slip is refused. */
function checkRole(role: string): void {
  if (KNOWN_ROLES.has(role)) return;
  const meant = nearest(role, [...KNOWN_ROLES]);
  if (meant && searchDeep((root) => root.querySelectorAll(`[role~="${role}"]`)).length === 0) {
    throw misuse(`ARIA has no role "${role}". Did you mean "${meant}"?`);
  }
}
