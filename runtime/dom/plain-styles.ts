// A simulated DOM is slow to compute styles, and most elements have only the browser's own.
import { isSimulated } from "./simulated.ts";
import { patch } from "../patch.ts";
import { lineage } from "./tree.ts";

const TAGS_BY_DISPLAY = {
  block:
    "article aside body div fieldset footer form h1 h2 h3 h4 h5 h6 header html main nav ol p section ul",
  inline: "a b em i label output span strong",
  "inline-block": "button input",
  "list-item": "li",
};

/** The elements that are always shown, unless an attribute or a style sheet says otherwise. */
export const PLAIN_DISPLAY: ReadonlyMap<string, string> = new Map(
  Object.entries(TAGS_BY_DISPLAY).flatMap(([display, tags]) =>
    tags.split(" ").map((tag) => [tag, display] as const),
  ),
);

const STYLING = new Set(["hidden", "inert", "popover", "style"]);

/**
 * Runs a look at the page that reads no styles but `display`, `visibility` and `pointer-events`.
 * Where those follow from an element's tag alone, `getComputedStyle()` gives them at once.
 */
export function withPlainStyles<T>(look: () => T): T {
  const view = document.defaultView;
  if (!view || !isSimulated()) return look();
  if (document.adoptedStyleSheets?.length || document.querySelector("style, link")) return look();

  const compute = view.getComputedStyle;
  const restore = patch(view, "getComputedStyle", (element: Element, pseudo?: string) => {
    const display = pseudo ? undefined : plainDisplay(element);
    if (!display || [...lineage(element)].some((each) => !plainDisplay(each))) {
      return compute.call(view, element, pseudo);
    }
    const style: Record<string, string> = { display, visibility: "visible", pointerEvents: "auto" };
    return { ...style, getPropertyValue: (name: string) => style[name] ?? "" };
  });
  try {
    return look();
  } finally {
    restore();
  }
}

function plainDisplay(element: Element): string | undefined {
  const { localName, shadowRoot } = element;
  if (localName === "vitest-facts") {
    return element.getAttribute("style") === "display: block;" ? "block" : undefined;
  }
  if (shadowRoot || element.getAttributeNames().some((name) => STYLING.has(name))) return undefined;
  return (element as HTMLInputElement).type === "hidden" ? undefined : PLAIN_DISPLAY.get(localName);
}
