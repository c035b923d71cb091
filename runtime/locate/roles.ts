import type { ByRoleOptions } from "@testing-library/dom";
import { SYNONYMS } from "../accessibility/aria.ts";
import { nameOf } from "../accessibility/name.ts";
import { roleOf } from "../accessibility/role.ts";
import { statesOf } from "../accessibility/states.ts";
import { withPlainStyles } from "../dom/plain-styles.ts";
import { searchDeep, type SearchRoot } from "../dom/tree.ts";
import { lookAtPage, type View } from "../dom/view.ts";
import { isImperceptible } from "../dom/visibility.ts";
import { testingLibrary } from "../libraries/testing-library.ts";
import { misuse } from "../session/failure.ts";
import { nearest } from "../shared/nearest.ts";
import type { Locator } from "./locator.ts";
import { nameFilter } from "./name-filter.ts";

const { queries, roles } = testingLibrary;

const KNOWN_ROLES = new Set<string>([...roles.keys(), ...SYNONYMS.keys()]);

interface RoleOptions {
  /** Whether hidden elements count too. */
  hidden: boolean;
  isInScope: (element: Element) => boolean;
}

/**
 * Finds elements by role. People take a role and a name from a Testing Library test or from an
 * outline, and in a few cases those differ. So the outline's count where Testing Library finds none.
 */
export function findByRole(locator: Locator, { hidden, isInScope }: RoleOptions): Element[] {
  const { role = "", name, level } = locator;
  checkRole(role);
  const viewOf = lookAtPage();
  const qualifies = (element: Element): boolean =>
    isInScope(element) &&
    (level === undefined || levelOf(viewOf(element)) === level) &&
    (hidden || !isImperceptible(viewOf(element)));

  const found = searchDeep((root) => queryByRole(root, role, name)).filter(qualifies);
  if (found.length > 0) return found;
  return searchDeep((root) => root.querySelectorAll("*")).filter((element) => {
    const view = viewOf(element);
    const hasRole = roleOf(view) === (SYNONYMS.get(role) ?? role);
    return hasRole && qualifies(element) && isNamed(view, name);
  });
}

/** The elements of a role with their accessible names, in document order. */
export function namesByRole(role: string, { hidden = false } = {}): Map<Element, string> {
  const names = new Map<Element, string>();
  const note = (text: string, element: Element | null): boolean => {
    if (element) names.set(element, text);
    return true;
  };
  const viewOf = lookAtPage();
  return new Map(
    searchDeep((root) => queryByRole(root, role, note))
      .filter((element) => hidden || !isImperceptible(viewOf(element)))
      .map((element) => [element, names.get(element) ?? ""]),
  );
}

/** Asks Testing Library, which finds hidden elements too. */
function queryByRole(root: SearchRoot, role: string, name: ByRoleOptions["name"]): Element[] {
  const mayMatch = typeof name === "string" ? nameFilter(root, name) : () => true;
  // Testing Library computes styles for each element that its container offers.
  const shortlist = {
    querySelector: (selector: string) => root.querySelector(selector),
    querySelectorAll: (selector: string) => [...root.querySelectorAll(selector)].filter(mayMatch),
  };
  return withPlainStyles(() =>
    queries.queryAllByRole(shortlist as unknown as HTMLElement, role, { name, hidden: true }),
  );
}

function isNamed(view: View, name: Locator["name"]): boolean {
  if (name === undefined) return true;
  return name instanceof RegExp ? nameOf(view).search(name) >= 0 : nameOf(view) === name;
}

function levelOf(view: View): number {
  return statesOf(view).level ?? Number(view.attribute("aria-level"));
}

/** A page may use a role that ARIA lacks, so only what looks like a slip is refused. */
function checkRole(role: string): void {
  if (KNOWN_ROLES.has(role)) return;
  const meant = nearest(role, [...KNOWN_ROLES]);
  if (meant && searchDeep((root) => root.querySelectorAll(`[role~="${role}"]`)).length === 0) {
    throw misuse(`ARIA has no role "${role}". Did you mean "${meant}"?`);
  }
}
