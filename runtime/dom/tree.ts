/** The page's body, or an open shadow root in it. */
export type SearchRoot = HTMLElement | ShadowRoot;

/** Looks in one tree. It need not enter shadow roots, nor keep the document's order. */
export type Query = (root: SearchRoot) => Iterable<Element>;

/** Runs a query on a tree and on each open shadow root in it. The result is in document order. */
export function searchDeep(query: Query, root: SearchRoot = document.body): Element[] {
  const matches = new Set(query(root));
  const found: Element[] = [];
  for (const element of root.querySelectorAll("*")) {
    if (matches.has(element)) found.push(element);
    const { shadowRoot } = element;
    if (shadowRoot) for (const inner of searchDeep(query, shadowRoot)) found.push(inner);
  }
  return found;
}

/** The host of the shadow root that an element is in. */
export function hostOf(element: Element): Element | undefined {
  return (element.getRootNode() as Partial<ShadowRoot>).host;
}

/** An element and its ancestors, innermost first, through the hosts of shadow roots. */
export function* lineage(element: Element): Generator<Element> {
  for (let at: Element | undefined = element; at; at = at.parentElement ?? hostOf(at)) yield at;
}

/** The element that takes the keys, inside shadow roots too. */
export function focusedElement(): Element {
  let focused = document.activeElement ?? document.body;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Whether an element has the focus, or is a shadow host that has passed it inward. */
export function hasFocus(element: Element): boolean {
  let focused: Element | undefined = focusedElement();
  while (focused && focused !== element) focused = hostOf(focused);
  return focused !== undefined;
}
