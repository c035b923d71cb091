// An element can be "hidden" in several ways. Each function here names one of them.
import { words } from "../shared/markup/elements.ts";
import { lineage } from "./tree.ts";
import { childElements, perView, type View } from "./view.ts";

/** Elements that are never drawn, although not every DOM has the styles that say so. */
const NEVER_DRAWN = words(`base clipPath datalist defs desc head link marker mask meta metadata
  noscript param pattern rp script source style symbol template title track`);

/**
 * Whether HTML itself hides an element: it is `hidden`, or in a closed `<dialog>` or `<details>`.
 * Not every simulated DOM has the styles that say so.
 */
export function isHiddenByHtml(element: Element): boolean {
  let child: Element | undefined;
  for (const ancestor of lineage(element)) {
    if (ancestor.hasAttribute("hidden")) return true;
    if (!ancestor.hasAttribute("open")) {
      if (ancestor.localName === "dialog") return true;
      if (ancestor.localName === "details" && child && child.localName !== "summary") return true;
    }
    child = ancestor;
  }
  return false;
}

/** Whether `display: none` or `visibility: hidden` applies, inline or from a style sheet. */
export function isHiddenByCss(element: Element): boolean {
  return (
    getComputedStyle(element).visibility === "hidden" ||
    [...lineage(element)].some((ancestor) => getComputedStyle(ancestor).display === "none")
  );
}

/** Whether an element may be seen, but takes neither the focus nor the pointer. */
export function isInert(element: Element): boolean {
  return [...lineage(element)].some((ancestor) => ancestor.hasAttribute("inert"));
}

/** Whether a user cannot reach an element, for any of the reasons above. */
export function isUnreachable(element: Element): boolean {
  return isHiddenByHtml(element) || isInert(element) || isHiddenByCss(element);
}

/**
 * Whether the accessibility tree leaves an element out, so that nobody perceives it. That is so if
 * it is unreachable or `aria-hidden`. Opacity, size and position do not count.
 */
export function isImperceptible(view: View): boolean {
  return isPruned(view) || !view.layout.visible;
}

/** Whether an element is imperceptible with all that it holds. `visibility` does not do that. */
export const isPruned: (view: View) => boolean = perView(
  (view) => (view.parent !== undefined && isPruned(view.parent)) || hidesItself(view),
);

/** Whether an element is left out even where its parent is not. */
export const hidesItself: (view: View) => boolean = perView((view) => {
  const { tag, parent } = view;
  const has = (name: string): boolean => view.attribute(name) !== undefined;
  return (
    NEVER_DRAWN.has(tag) ||
    has("hidden") ||
    has("inert") ||
    view.attribute("aria-hidden")?.toLowerCase() === "true" ||
    (tag === "input" && view.attribute("type")?.toLowerCase() === "hidden") ||
    (has("popover") ? !view.isOpenPopover && !has("open") : tag === "dialog" && !has("open")) ||
    (parent !== undefined && isClosedDetails(parent) && !isSummary(view)) ||
    view.layout.display === "none"
  );
});

/** Whether the text that stands directly in an element is hidden, although it is not pruned. */
export function hidesText(view: View): boolean {
  return !view.layout.visible || isClosedDetails(view);
}

/** Whether an element is the `<summary>` that opens its `<details>`. */
export function isSummary(view: View): boolean {
  const { tag, parent } = view;
  if (tag !== "summary" || parent?.tag !== "details") return false;
  return childElements(parent).find((child) => child.tag === "summary") === view;
}

function isClosedDetails(view: View): boolean {
  return view.tag === "details" && view.attribute("open") === undefined;
}
