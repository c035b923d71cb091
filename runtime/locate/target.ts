import { observerOf } from "../observer.ts";
import { FactError } from "../session/failure.ts";
import type { Session } from "../session/session.ts";
import { NotYet, notYet, waitUntil } from "../session/wait.ts";
import type { Locator } from "./locator.ts";
import { describeNone, describeSeveral } from "./candidates.ts";
import { finder } from "./locate.ts";

/** Why an element is not ready for a step, if it is not. */
export type Obstacle = (element: Element) => NotYet | undefined;

/** Waits until a locator has exactly one match, and no obstacle stands in its way. */
export async function findTarget(
  session: Session,
  locator: Locator,
  ...obstacles: Obstacle[]
): Promise<HTMLElement> {
  const find = await finder(session, locator);
  return waitUntil(session, () => {
    const found = find();
    observerOf(session)?.onFound(locator, found);
    const [element] = found;
    if (!element)
      return new NotYet(async () => new FactError(await describeNone(session, locator)));
    if (found.length > 1) return notYet(() => describeSeveral(found));
    for (const obstacle of obstacles) {
      const reason = obstacle(element);
      if (reason) return reason;
    }
    return element as HTMLElement;
  });
}
