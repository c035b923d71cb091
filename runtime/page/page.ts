import { setAside } from "./set-aside.ts";
import { rememberStoredData } from "./stored-data.ts";
import type { Session } from "../session/session.ts";

/** One fact's part of the document. */
export interface Page {
  /** Holds the Setup. No locator matches it. */
  container: HTMLElement;
  /** All that the fact added: the Setup's nodes, then the portals in document order. */
  output(): Node[];
}

/** The container is no <div>, because a selector such as "div > p" would see that. */
export const CONTAINER = "vitest-facts";

const pages = new WeakMap<Session, Page>();

export function pageOf(session: Session): Page {
  return pages.get(session)!;
}

/** Gives a session its page. The returned function puts the document back as it was. */
export function openPage(session: Session): () => void {
  const { documentElement, body, title } = document;
  const addedNodes = watchAdditions();
  const restores = [...[documentElement, body].map(rememberAttributes), rememberStoredData()];

  const container = body.appendChild(document.createElement(CONTAINER));
  container.setAttribute("style", "display: block;");

  pages.set(session, {
    container,
    output: () => [...container.childNodes, ...addedNodes().filter((node) => node !== container)],
  });
  return () => {
    container.remove();
    setAside(addedNodes());
    for (const restore of restores) restore();
    if (document.title !== title) document.title = title;
    document.getSelection()?.removeAllRanges();
  };
}

/** Returns a function that sets aside what was added to the body since now, outside any Setup. */
export function setAsideAdditions(): () => void {
  // A leftover may run after its file has lost the embedded DOM.
  if (typeof document === "undefined") return () => {};
  const addedNodes = watchAdditions();
  return () => setAside(addedNodes().filter((node) => !node.parentElement?.closest(CONTAINER)));
}

/** Returns a function that lists the outermost nodes added to the body since now. */
export function watchAdditions(): () => ChildNode[] {
  const known = new Set<Node>(document.body.childNodes);
  for (const node of known) for (const child of node.childNodes) known.add(child);

  const addedTo = (parent: Node): ChildNode[] =>
    [...parent.childNodes].flatMap((child) => (known.has(child) ? addedTo(child) : [child]));
  return () => addedTo(document.body);
}

/** Dialogs lock scrolling and themes set classes on `<html>` and `<body>`. */
function rememberAttributes(element: Element): () => void {
  const before = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  return () => {
    for (const name of element.getAttributeNames())
      if (!before.has(name)) element.removeAttribute(name);
    for (const [name, value] of before) {
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
  };
}
