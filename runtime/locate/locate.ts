import { once } from "../once.ts";
import { misuse, showProp } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import type { Locator } from "./locator.ts";
import { LOCATOR_KINDS } from "../shared/tags/table.ts";
import { checkLocator } from "./check-locator.ts";
import { lineage, searchDeep } from "../dom/tree.ts";
import { pageOf } from "../page/page.ts";

export const loadQueries = once(() => import("./queries.ts"));

export function hasLocator(props: Locator): boolean {
  return LOCATOR_KINDS.some((kind) => props[kind] !== undefined);
}

/** Loads what a locator needs. Each call of the result looks at the page afresh. */
export async function finder(session: Session, locator: Locator): Promise<() => Element[]> {
  checkLocator(locator);
  const { selector, within, nth } = locator;
  const query =
    selector === undefined ? (await loadQueries()).queryFor(locator, session.settings) : undefined;

  return () => {
    let found = query ? searchDeep(query) : select("selector", selector ?? "");
    found = found.filter((element) => element.localName !== pageOf(session).container.localName);
    if (within !== undefined) {
      const scopes = new Set(select("within", within));
      // As in Testing Library, only a search by text can find the scope itself.
      const skipped = locator.text === undefined ? 1 : 0;
      found = found.filter((element) =>
        [...lineage(element)].slice(skipped).some((ancestor) => scopes.has(ancestor)),
      );
    }
    return nth === undefined ? found : found.slice(nth, nth + 1);
  };
}

function select(prop: "selector" | "within", selector: string): Element[] {
  // These lie around the page, so only their names find them, and "*" does not.
  if (selector === "body") return [document.body];
  if (selector === "html") return [document.documentElement];
  return searchDeep((root) => {
    try {
      return root.querySelectorAll(selector);
    } catch {
      throw misuse(`${showProp(prop, selector)} is not a CSS selector that this DOM can read.`);
    }
  });
}
