import { finder, hasLocator } from "../locate/locate.ts";
import { fromDom } from "../markup/read/from-dom.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Session } from "../session/session.ts";
import type { Locator } from "../locate/locator.ts";
import { pageOf } from "../page/page.ts";

/** Returns a function that captures a scope: what a locator matches, or all that the fact added. */
export async function prepareCapture(
  session: Session,
  scope: Locator,
): Promise<() => MarkupNode[]> {
  const find = hasLocator(scope) ? await finder(session, scope) : pageOf(session).output;
  return () => fromDom(find());
}
