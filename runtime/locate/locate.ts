import type { Session } from "../session/session.ts";
import { NotYetError } from "../session/wait.ts";
import { LOCATOR_KINDS } from "../shared/tags/table.ts";
import type { Locator } from "./locator.ts";
import { describeBlindness } from "./no-match.ts";
import { openSearch, type Search, type SearchOptions } from "./search.ts";

export function hasLocator(props: Locator): boolean {
  return LOCATOR_KINDS.some((kind) => props[kind] !== undefined);
}

/** Loads what a locator needs. Each call of the result looks at the page afresh, with `findNow`. */
export async function finder(session: Session, locator: Locator): Promise<() => Element[]> {
  const search = await openSearch(session, locator);
  return () => findNow(search, locator);
}

/**
 * Gives a locator's matches. A fact may expect that there are none, so this throws a `NotYetError`
 * where the locator could not have found any, as when its `within` matches nothing.
 */
export function findNow(search: Search, locator: Locator, options?: SearchOptions): Element[] {
  const found = search.all(locator, options);
  const blindness = found.length === 0 && describeBlindness(search, locator, options);
  if (blindness) throw new NotYetError(blindness);
  return found;
}
