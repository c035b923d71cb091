// A simulated DOM is slow to compute styles, and most follow from an element's tag or from one rule.
import { patch } from "../patch.ts";
import { isSimulated } from "./simulated.ts";
import { inlineStyles, ruleFinder, soleValue, type Rule, type Styles } from "./style-rules.ts";

const TAGS_BY_DISPLAY = {
  block:
    "article aside body div fieldset footer form h1 h2 h3 h4 h5 h6 header html legend main nav ol p section ul",
  inline: "a b em i label output span strong svg",
  "inline-block": "button input",
  "list-item": "li",
};

/** The elements that are always shown, unless an attribute or a style sheet says otherwise. */
export const PLAIN_DISPLAY: ReadonlyMap<string, string> = new Map(
  Object.entries(TAGS_BY_DISPLAY).flatMap(([display, tags]) =>
    tags.split(" ").map((tag) => [tag, display] as const),
  ),
);

const PROPERTIES = ["display", "visibility", "pointer-events"];

/** What the root inherits. */
const INITIAL: Styles = { visibility: "visible", "pointer-events": "auto" };

/** The browser's own style sheet has rules for these. */
const STYLING = ["hidden", "inert", "popover"];

/**
 * Runs a look at the page that reads no styles but `display`, `visibility` and `pointer-events`.
 * Where those need no cascade, `getComputedStyle()` gives them at once.
 */
export function withPlainStyles<T>(look: () => T): T {
  const view = document.defaultView;
  if (!view || !isSimulated()) return look();

  const compute = view.getComputedStyle;
  const plainValue = plainReader();
  const restore = patch(view, "getComputedStyle", (element: Element, pseudo?: string) => {
    if (pseudo || !element.isConnected) return compute.call(view, element, pseudo);
    const computed = (): CSSStyleDeclaration => compute.call(view, element);
    return {
      getPropertyValue: (name: string) =>
        plainValue(element, name) ?? computed().getPropertyValue(name),
      get display() {
        return plainValue(element, "display") ?? computed().display;
      },
      get visibility() {
        return plainValue(element, "visibility") ?? computed().visibility;
      },
      get pointerEvents() {
        return plainValue(element, "pointer-events") ?? computed().pointerEvents;
      },
    };
  });
  try {
    return look();
  } finally {
    restore();
  }
}

/** Returns a function that gives an element's style, or `undefined` if only the DOM can tell. */
function plainReader(): (element: Element, property: string) => string | undefined {
  let rulesOf: ((element: Element) => Rule[]) | undefined;
  const known = new Map<Element, Styles | undefined>();

  function stylesOf(element: Element): Styles | undefined {
    if (!known.has(element)) known.set(element, read(element));
    return known.get(element);
  }

  function read(element: Element): Styles | undefined {
    const { localName, parentElement, shadowRoot } = element;
    const isStyled =
      element.getAttributeNames().some((name) => STYLING.includes(name)) ||
      (element as HTMLInputElement).type === "hidden";
    // Any other element without a parent stands in a shadow root, which has sheets of its own.
    const isRoot = element === document.documentElement;
    const inherited = parentElement ? stylesOf(parentElement) : isRoot ? INITIAL : undefined;
    if (!inherited || isStyled || shadowRoot) return undefined;

    const rules = (rulesOf ??= ruleFinder(document, PROPERTIES))(element);
    const inline = inlineStyles(element, PROPERTIES);
    const value = (property: string, otherwise?: string): string | undefined => {
      const written = soleValue(property, rules, inline);
      return written === "" ? otherwise : written;
    };
    return {
      display: value("display", PLAIN_DISPLAY.get(localName)),
      visibility: value("visibility", inherited.visibility),
      "pointer-events": value("pointer-events", inherited["pointer-events"]),
    };
  }

  return (element, property) => stylesOf(element)?.[property];
}
