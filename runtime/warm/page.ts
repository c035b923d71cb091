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
  const { href } = location;
  const restoreData = rememberStoredData();
  const frame = [documentElement, head, body].map((element) => ({
    element,
    attributes: [...element.attributes].map(({ name, value }) => [name, value] as const),
  }));
  // Invisible, and lost only when something empties the whole head.
  const canary = head.appendChild(document.createTextNode(""));
  const original = new Set(frame.flatMap(({ element }) => [...element.childNodes]));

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

  const definers: string[] = [];
  observeCalls(customElements, "define", ({ caller }) => definers.push(caller));

  return () => {
    if (definers.splice(0).some(isProjectModule)) spoil("defined a custom element");
    if (document.body !== body || document.head !== head) spoil("replaced the whole document");
    if (!canary.isConnected && hasSheets) spoil("emptied the <head>, with its style sheets");
    if (document.title !== title) document.title = title;
    for (const { element, attributes } of frame) {
      for (const node of Array.from(element.childNodes)) if (!stays(node)) node.remove();
      for (const name of element.getAttributeNames()) element.removeAttribute(name);
      for (const [name, value] of attributes) element.setAttribute(name, value);
    }
    if (!canary.isConnected) head.append(canary);
    if (adoptedStyleSheets) document.adoptedStyleSheets = [];
    document.getSelection()?.removeAllRanges();
    restoreData();
    if (location.origin === new URL(href).origin) history.replaceState(null, "", href);
    else spoil("left the page at another origin");
  };
}
