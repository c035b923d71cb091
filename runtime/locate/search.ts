import { lineage, searchDeep } from "../dom/tree.ts";
import { once } from "../once.ts";
import { pageOf } from "../page/page.ts";
import { misuse, showProp } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import { checkLocator } from "./check-locator.ts";
import { scopeOf, type Locator } from "./locator.ts";
import { testIdAttributeOf } from "./test-id.ts";

export const loadQueries = once(() => import("./queries.ts"));

export interface SearchOptions {
  /** Lets a `role` find hidden elements too. */
  hidden?: boolean;
}

/** Looks at the page for one locator, or for variants of it that help to explain a failure. */
export interface Search {
  /** Gives the matches as the page is now, in document order. */
  all(locator: Locator, options?: SearchOptions): Element[];
  testIdAttribute: () => string;
}

/** Checks a locator, and loads what it needs. One that has only selectors needs nothing. */
export async function openSearch(session: Session, given: Locator): Promise<Search> {
  checkLocator(given);
  const queries = needsQueries(given) ? await loadQueries() : undefined;
  // Finding the attribute takes a moment, which only a `testId` should cost.
  let attribute: string | undefined;
  const testIdAttribute = (): string => (attribute ??= testIdAttributeOf(session.settings));

  const all: Search["all"] = (locator, { hidden = false } = {}) => {
    const { role, selector, text, nth } = locator;
    const scope = scopeOf(locator);
    const scopes = scope && new Set(all(scope, { hidden }));
    const isInScope = (element: Element): boolean => {
      // The container is not the user's element. It only stands for the text directly in the Setup.
      if (element.localName === pageOf(session).container.localName) {
        if (text === undefined || !hasOwnText(element)) return false;
      }
      // As in Testing Library, only a search by text can find the scope itself.
      const skipped = text === undefined ? 1 : 0;
      return !scopes || [...lineage(element)].slice(skipped).some((each) => scopes.has(each));
    };
    const find = (): Element[] => {
      if (selector !== undefined) return select(selector).filter(isInScope);
      if (role !== undefined) return queries!.findByRole(locator, { hidden, isInScope });
      return queries!.findByQuery(locator, testIdAttribute).filter(isInScope);
    };
    return nth === undefined ? find() : find().slice(nth, nth + 1);
  };
  return { all, testIdAttribute };
}

function needsQueries(locator: Locator | undefined): boolean {
  return !!locator && (locator.selector === undefined || needsQueries(scopeOf(locator)));
}

function hasOwnText(element: Element): boolean {
  return [...element.childNodes].some(
    (node) => node.nodeType === node.TEXT_NODE && /\S/.test(node.nodeValue ?? ""),
  );
}

/** Matches a selector that has the tag name `title`, `meta` or `link` in it. */
const NAMES_METADATA = /(?:^|[\s>+~,(])(?:title|meta|link)(?![\w-])/i;

/** What lies around the body is found only by its tag name, so that `*` does not find it. */
function select(selector: string): Element[] {
  if (selector === "body") return [document.body];
  if (selector === "html") return [document.documentElement];
  if (selector === "head") return [document.head];
  const query = (root: ParentNode): Element[] => {
    try {
      return [...root.querySelectorAll(selector)];
    } catch {
      throw misuse(
        `${showProp("selector", selector)} is not a CSS selector that this DOM can read.`,
      );
    }
  };
  const inHead = NAMES_METADATA.test(selector) ? query(document.head).filter(isMetadata) : [];
  return [...inHead, ...searchDeep(query)];
}

/** A page has one title, which is its first. Resetting `document.title` leaves an empty one. */
function isMetadata(element: Element): boolean {
  if (element.localName !== "title") return element.matches("meta, link");
  return element === document.head.querySelector("title") && element.textContent !== "";
}
