// The few styles that decide whether an element is seen, and whether it ends a line of text.
import { displayOf } from "../shared/markup/elements.ts";
import { isSimulated } from "./simulated.ts";
import { inlineStyles, isIndirect, pick, ruleFinder, soleValue, type Rule } from "./style-rules.ts";
import { hostOf } from "./tree.ts";

export interface Layout {
  /**
   * A `block` ends the line, and a `box` sits in it as one piece. `flex` and `inline-flex` are the
   * same two, but make blocks of their children, as a grid does.
   */
  display: "none" | "inline" | "box" | "block" | "flex" | "inline-flex";
  /** What `visibility` says, which a descendant may take back. */
  visible: boolean;
}

export type LayoutStyles = Partial<Record<(typeof LAYOUT_PROPERTIES)[number], string>>;

export const LAYOUT_PROPERTIES = ["display", "visibility", "position", "float"] as const;

/** Works out a layout as a browser does. A simulated DOM leaves some of these steps out. */
export function layoutFrom(tag: string, styles: LayoutStyles, parent: Layout | undefined): Layout {
  const { visibility, position = "", float = "" } = styles;
  const visible = /^(?:hidden|collapse)$/.test(visibility ?? "")
    ? false
    : visibility === "visible" || (parent?.visible ?? true);
  const display = displayFrom(tag, styles.display);
  const leavesLine =
    parent?.display.endsWith("flex") || /absolute|fixed|left|right/.test(position + float);
  if (!leavesLine || display === "none") return { display, visible };
  return { display: display.endsWith("flex") ? "flex" : "block", visible };
}

function displayFrom(tag: string, value = ""): Layout["display"] {
  if (value === "none") return "none";
  if (/flex|grid/.test(value)) return value.includes("inline") ? "inline-flex" : "flex";
  if (value.startsWith("inline-")) return "box";
  if (/block|table|list-item|flow-root|box/.test(value)) return "block";
  if (tag === "br" || tag === "text") return "block";
  const byTag = displayOf({ name: tag, namespace: "html" });
  return byTag === "block" && /^(?:inline|contents)$/.test(value) ? "inline" : byTag;
}

/** A `style` attribute that gives a layout. */
export function styleOf({ display, visible }: Layout): string {
  const value = display === "box" ? "inline-block" : display;
  return `display: ${value}; visibility: ${visible ? "visible" : "hidden"}`;
}

/** Returns a function that reads layouts, for as long as the page does not change. */
export function layoutReader(): (element: Element, parent: Layout | undefined) => Layout {
  const shared = new Map<string, LayoutStyles>();
  let rulesOf: ((element: Element) => Rule[]) | undefined;

  function stylesOf(element: Element, parent: Layout | undefined): LayoutStyles {
    const { ownerDocument, shadowRoot, parentElement } = element;
    const inline = inlineStyles(element, LAYOUT_PROPERTIES);
    const view = ownerDocument.defaultView;
    if (!view || !element.isConnected) return inline;
    const meetsShadow = shadowRoot ?? parentElement?.shadowRoot ?? hostOf(element);
    if (!isSimulated() || meetsShadow)
      return pick(view.getComputedStyle(element), LAYOUT_PROPERTIES);

    rulesOf ??= ruleFinder(ownerDocument, LAYOUT_PROPERTIES);
    const rules = rulesOf(element);
    const sources = [inline, ...rules.map(({ styles }) => styles)];
    const written = Object.assign({}, ...sources) as LayoutStyles;
    const names = Object.keys(written);
    if (names.every((name) => soleValue(name, rules, inline))) return written;

    const compute = (): LayoutStyles => pick(view.getComputedStyle(element), names);
    if (sources.flatMap(Object.values).some(isIndirect)) return compute();
    // Elements that match the same rules have the same answer.
    const ids = rules.map(({ id }) => id);
    const key = JSON.stringify([element.localName, ids, inline, parent?.visible]);
    if (!shared.has(key)) shared.set(key, compute());
    return shared.get(key)!;
  }

  return (element, parent) => layoutFrom(element.localName, stylesOf(element, parent), parent);
}
