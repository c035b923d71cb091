/** One fact's part of the document. */
export interface Page {
  /** Holds the Setup. No locator matches it. */
  container: HTMLElement;
  /** All that the fact added: the Setup's nodes, then the portals in document order. */
  output(): Node[];
  /** Puts the document back as it was. */
  close(): void;
}

export function openPage(): Page {
  const { documentElement, body, title } = document;
  const addedNodes = watchAdditions();
  const restores = [documentElement, body].map(rememberAttributes);
  restores.push(rememberStorage("localStorage"), rememberStorage("sessionStorage"));

  // Not a <div>, which a selector such as "div > p" would see.
  const container = body.appendChild(document.createElement("vitest-facts"));
  container.style.display = "block";

  return {
    container,
    output: () => [...container.childNodes, ...addedNodes().filter((node) => node !== container)],
    close() {
      for (const node of addedNodes()) node.remove();
      for (const restore of restores) restore();
      if (document.title !== title) document.title = title;
      document.getSelection()?.removeAllRanges();
    },
  };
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

function rememberStorage(name: "localStorage" | "sessionStorage"): () => void {
  const storage = storageOf(name);
  if (!storage) return () => {};
  const before = new Map(Object.entries<string>(storage));
  return () => {
    for (const key of Object.keys(storage)) if (!before.has(key)) storage.removeItem(key);
    for (const [key, value] of before) if (storage[key] !== value) storage.setItem(key, value);
  };
}

/** The page's own storage: not a project's mock of it, and none for an opaque origin. */
function storageOf(name: "localStorage" | "sessionStorage"): Storage | undefined {
  try {
    return window[name] instanceof Storage ? window[name] : undefined;
  } catch {
    return undefined;
  }
}
