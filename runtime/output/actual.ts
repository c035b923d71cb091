import { finder, hasLocator } from "../locate/locate.ts";
import type { Locator } from "../locate/locator.ts";
import { captureOutline } from "../markup/outline/compare-outlines.ts";
import { fromDom } from "../markup/read/from-dom.ts";
import { pageOf } from "../page/page.ts";
import type { Session } from "../session/session.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";

/** Returns a function that captures a scope: what a locator matches, or all that the fact added. */
export async function prepareCapture(
  session: Session,
  scope: Locator,
): Promise<() => MarkupNode[]> {
  const find = await nodeFinder(session, scope);
  return () => fromDom(find());
}

/** Returns a function that captures the outline of a scope, as the shortest HTML that has it. */
export async function prepareOutline(
  session: Session,
  scope: Locator,
): Promise<() => MarkupNode[]> {
  const find = await nodeFinder(session, scope);
  if (hasLocator(scope)) return () => captureOutline(find(), true);
  return () => captureOutline(find().filter((node) => !isAnnouncer(node)));
}

/** React Aria adds its announcer once for each file, so only the first fact would have it. */
function isAnnouncer(node: Node): boolean {
  return (node as Partial<Element>).hasAttribute?.("data-live-announcer") ?? false;
}

async function nodeFinder(session: Session, scope: Locator): Promise<() => Node[]> {
  const { container, output } = pageOf(session);
  if (!hasLocator(scope)) return output;
  const find = await finder(session, scope);
  // A `text` locator finds the container for text that stands directly in the Setup.
  const isText = (node: Node): boolean => node.nodeType === node.TEXT_NODE;
  return () =>
    find().flatMap((found) => (found === container ? [...found.childNodes].filter(isText) : found));
}
