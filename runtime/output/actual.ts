import { finder, hasLocator } from "../locate/locate.ts";
import { fromDom } from "../markup/from-dom.ts";
import type { MarkupNode } from "../markup/tree.ts";
import type { Session } from "../session/session.ts";
import type { Locator } from "../tags/props.ts";

/** Returns a function that captures a scope: what a locator matches, or all that the fact added. */
export async function cameraFor(session: Session, scope: Locator): Promise<() => MarkupNode[]> {
  const find = hasLocator(scope) ? await finder(session, scope) : session.page.output;
  return () => fromDom(find());
}
