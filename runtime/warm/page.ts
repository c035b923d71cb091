import { applyUrl } from "../page/location.ts";
import { setAside } from "../page/set-aside.ts";
import { rememberStoredData } from "../page/stored-data.ts";
import { observeCalls } from "./callers.ts";
import { isProjectModule } from "./module-runner.ts";

/**
 * Returns a function that puts the page back as it is now. The style sheets that dependencies made
 * stay, since each library inserts a rule only once.
 *
 * @param spoil Is told of a change that cannot be undone.
 */
export function watchPage(spoil: (deed: string) => void): () => void {
  const { documentElement, head, body, title, adoptedStyleSheets } = document;
  const restoreUrl = applyUrl(undefined);
  const restoreData = rememberStoredData();
  const frame = [documentElement, head, body].map((element) => ({
    element,
    attributes: [...element.attributes].map(({ name, value }) => [name, value] as const),
  }));
  // Setting a node aside patches its parent for good, so that is done before the baseline is taken.
  for (const { element } of frame) setAside([element.appendChild(document.createComment(""))]);
  // Invisible, and lost only when something empties the whole head.
  const canary = head.appendChild(document.createTextNode(""));
  const original = new Set(frame.flatMap(({ element }) => [...element.childNodes]));

  const handlers: string[] = [];
  for (let at: object | null = document; at; at = Object.getPrototypeOf(at) as object | null) {
    handlers.push(...Object.getOwnPropertyNames(at).filter((name) => name.startsWith("on")));
  }

  const makers = new WeakMap<object, string>();
  let hasSheets = false;
  observeCalls(
    document,
    "createElement",
    ({ caller, result }) => {
      makers.set(result as object, caller);
      hasSheets = true;
    },
    (_, [tag]) => tag === "style" || tag === "link",
  );
  const stays = (node: Node): boolean =>
    original.has(node as ChildNode) || (makers.has(node) && !isProjectModule(makers.get(node)!));

  return () => {
    if (document.body !== body || document.head !== head) spoil("replaced the whole document");
    if (!canary.isConnected && hasSheets) spoil("emptied the <head>, with its style sheets");
    if (document.title !== title) document.title = title;
    for (const { element, attributes } of frame) {
      setAside([...element.childNodes].filter((node) => !stays(node)));
      for (const name of element.getAttributeNames()) element.removeAttribute(name);
      for (const [name, value] of attributes) element.setAttribute(name, value);
    }
    if (!canary.isConnected) head.append(canary);
    if (adoptedStyleSheets) document.adoptedStyleSheets = [];
    for (const name of handlers) Reflect.set(document, name, null);
    document.getSelection()?.removeAllRanges();
    restoreData();
    restoreUrl();
  };
}

/** Returns a function that gives happy-dom's window the size that it has now. */
export function saveViewport(): () => void {
  const { happyDOM } = globalThis as { happyDOM?: { setViewport(size: object): void } };
  const size = { width: innerWidth, height: innerHeight, devicePixelRatio };
  return () => happyDOM?.setViewport(size);
}
