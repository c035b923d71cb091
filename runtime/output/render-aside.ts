import { NAMESPACE_URIS, type Tag } from "../shared/markup/elements.ts";
import { fromDom } from "../markup/read/from-dom.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { watchAdditions } from "../page/page.ts";
import { misuse } from "../session/failure.ts";
import { noteThrown, type Session } from "../session/session.ts";
import { act, perform } from "../session/settle.ts";
import { NotYet, waitUntil } from "../session/wait.ts";
import { pageOf } from "../page/page.ts";
import { setupOf } from "../frameworks/mount.ts";
import { markupForOutline, whileOnPage } from "./component-markup.ts";

const SUSPENDED = "A component in the expectation suspends, so there is nothing to compare with.";

/**
 * Renders a component of an expectation on a root of its own, captures it and unmounts it. The
 * root is outside the document, where it can take neither the focus nor a locator's match.
 */
export async function renderAside(
  session: Session,
  content: () => unknown,
  parent: Tag | undefined,
  forOutline = false,
): Promise<{ main: MarkupNode[]; portals: MarkupNode[] }> {
  const focused = document.activeElement as HTMLElement | null;
  const aside = holderLike(parent);
  let committed = false;
  let hasContent = false;
  const root = await perform(session, () =>
    setupOf(session).adapter.mount({
      container: document.createElement("div"),
      aside,
      layers: setupOf(session).layers,
      content: () => (hasContent ? content() : null),
      onCommit: () => (committed = true),
      onError: (error) => noteThrown(session, error),
    }),
  );
  const commit = async (): Promise<void> => {
    await waitUntil(session, () => committed || new NotYet(() => misuse(SUSPENDED)));
    committed = false;
  };
  let main: MarkupNode[];
  let added: { node: Node; wasFilled: boolean; markup: MarkupNode[] }[];
  try {
    await commit();
    // The wrappers came first, so that their portals are not taken for the component's.
    const additions = watchAdditions();
    hasContent = true;
    await perform(session, () => root.refresh());
    await commit();
    const capture = forOutline ? markupForOutline : fromDom;
    main = forOutline
      ? whileOnPage(aside, () => capture(aside.childNodes))
      : capture(aside.childNodes);
    added = additions()
      .filter((node) => !pageOf(session).container.contains(node))
      .map((node) => ({ node, wasFilled: node.hasChildNodes(), markup: capture([node]) }));
  } finally {
    await act(session, () => root.unmount());
    if (document.activeElement !== focused) await act(session, () => focused?.focus());
  }
  // The Setup may have opened a portal meanwhile. The component's own went with it.
  const own = added.filter(
    ({ node, wasFilled }) => !node.isConnected || (wasFilled && !node.hasChildNodes()),
  );
  return { main, portals: own.flatMap(({ markup }) => markup) };
}

/** Frameworks take the namespace from the parent, and warn of a `<tr>` that is not in a table. */
function holderLike(parent: Tag = { name: "div", namespace: "html" }): Element {
  // A custom element would run its own code, and a template would take the children away.
  const name = /-|^template$/.test(parent.name) ? "div" : parent.name;
  return document.createElementNS(NAMESPACE_URIS[parent.namespace], name);
}
