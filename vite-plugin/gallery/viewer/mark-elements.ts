export type MarkKind = "target" | "problem" | "expected";

export const COLORS: Record<MarkKind, string> = {
  target: "#f79009",
  problem: "#e5484d",
  expected: "#1a9f5c",
};

/** An element no wider or higher than this many pixels is there for screen readers only. */
const TINY = 2;

/** Outlines elements of a drawn page, and scrolls to the first. An outline moves nothing. */
export function markElements(elements: Element[], kind: MarkKind): void {
  const boxes = elements.map((element) => {
    element.setAttribute("data-gallery-mark", kind);
    const box = visibleBox(element);
    const { style } = box as HTMLElement;
    const line = box === element ? "solid" : "dashed";
    style.setProperty("transition", "none", "important");
    style.setProperty("outline", `2px ${line} ${COLORS[kind]}`, "important");
    style.setProperty("outline-offset", hasRoomAround(box) ? "2px" : "-2px", "important");
    return box;
  });
  const frame = boxes[0]?.ownerDocument.defaultView;
  if (!frame) return;
  // Not `scrollIntoView`, which would scroll the gallery around the frame too.
  const { top, left } = boxes[0]!.getBoundingClientRect();
  const toCentre = (start: number, size: number): number =>
    start < 0 || start > size * 0.8 ? start - size / 2 : 0;
  frame.scrollBy({
    top: toCentre(top, frame.innerHeight),
    left: toCentre(left, frame.innerWidth),
    behavior: "instant",
  });
}

/** The element, or what is drawn around it. A styled checkbox, for one, hides its real input. */
function visibleBox(element: Element): Element {
  const { width, height } = element.getBoundingClientRect();
  const isSeen = width > TINY && height > TINY && getComputedStyle(element).opacity !== "0";
  const parent = parentOf(element);
  return isSeen || !parent ? element : visibleBox(parent);
}

/** Whether an outline outside the element would escape being cut off. */
function hasRoomAround(element: Element): boolean {
  const inner = element.getBoundingClientRect();
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) {
    const clips = parent.localName === "html" || getComputedStyle(parent).overflow !== "visible";
    const outer = parent.getBoundingClientRect();
    const room = Math.min(
      inner.left - outer.left,
      outer.right - inner.right,
      inner.top - outer.top,
    );
    if (clips && room < 4) return false;
  }
  return true;
}

function parentOf({ parentElement, parentNode }: Element): Element | undefined {
  return parentElement ?? (parentNode as ShadowRoot | null)?.host;
}
