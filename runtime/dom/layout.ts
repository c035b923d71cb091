// The few styles that decide whether an element is seen, and whether it ends a line of text.
import { displayOf } from "../shared/markup/elements.ts";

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

/** Returns a function that reads layouts, for as long as the page does not change. */
export function layoutReader(): (element: Element, parent: Layout | undefined) => Layout {
  return (element, parent) => {
    const view = element.isConnected ? element.ownerDocument.defaultView : undefined;
    const style = view?.getComputedStyle(element) ?? (element as Partial<HTMLElement>).style;
    const styles = LAYOUT_PROPERTIES.map((name) => [name, style?.getPropertyValue(name)]);
    return layoutFrom(element.localName, Object.fromEntries(styles) as LayoutStyles, parent);
  };
}
