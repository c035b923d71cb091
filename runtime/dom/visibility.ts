// An element can be "hidden" in several ways. Each function here names one of them.
import { lineage } from "./tree.ts";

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
