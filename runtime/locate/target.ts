import { observerOf } from "../observer.ts";
import type { Session } from "../session/session.ts";
import { notYet, waitUntil, type NotYet } from "../session/wait.ts";
import type { Locator } from "./locator.ts";
import { describeSeveral } from "./candidates.ts";
import { findNow } from "./locate.ts";
import { describeNone } from "./no-match.ts";
import { openSearch } from "./search.ts";

/** Why an element is not ready for a step, if it is not. */
export type Obstacle = (element: Element) => NotYet | undefined;

/** Waits until a locator has exactly one match, and no obstacle stands in its way. */
export async function findTarget(
  session: Session,
  locator: Locator,
  ...obstacles: Obstacle[]
): Promise<HTMLElement> {
  const search = await openSearch(session, locator);
  return waitUntil(session, () => {
    const found = findNow(search, locator);
    observerOf(session)?.onFound(locator, found);
    const [element] = found;
    if (!element) return notYet(() => describeNone(search, locator));
    if (found.length > 1) return notYet(() => describeSeveral(found));
    for (const obstacle of obstacles) {
      const reason = obstacle(element);
      if (reason) return reason;
    }
    return element as HTMLElement;
  });
}
