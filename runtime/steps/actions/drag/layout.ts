// A simulated DOM gives every element an empty box. A slider would divide by its width, and a
// drag-and-drop library would find nothing under the pointer. So a drag brings a layout of its own.
import { isSimulated } from "../../../dom/simulated.ts";
import { lineage } from "../../../dom/tree.ts";
import { patch } from "../../../patch.ts";

const SIZE = 100;

/** Where the elements lie that take no part in the drag. */
const FAR_AWAY = 100 * SIZE;

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  /** Where the pointer takes hold of the source. */
  start: Point;
  restore: () => void;
}

/** Gives the destination if it is in the page. Some appear only once the drag has begun. */
type Peek = () => Element | undefined;

/** Lays the page out for a drag, unless a browser or the project's mocks have done so. */
export function layOut(source: Element, peek: Peek): Layout {
  const hasLayout =
    !isSimulated() || [source, peek()].some((end) => end && [...lineage(end)].some(hasSize));
  const restore = hasLayout ? () => {} : standIn(source, peek);
  return { start: (!hasLayout && thumbOf(source)) || centreOf(source), restore };
}

/**
 * The source gets a square, and the destination the one above or below it, as in document order.
 * What is in or around one of them shares its square, and what is around both covers both.
 */
function standIn(source: Element, peek: Peek): () => void {
  return patch(Element.prototype, "getBoundingClientRect", function (this: Element): DOMRect {
    const rows = isRelated(this, source) ? [1] : [];
    const destination = peek();
    if (destination && isRelated(this, destination)) {
      const isAbove =
        source.compareDocumentPosition(destination) & Node.DOCUMENT_POSITION_PRECEDING;
      rows.push(isAbove ? 0 : 2);
    }
    if (rows.length === 0) return new DOMRect(FAR_AWAY, FAR_AWAY, SIZE, SIZE);
    return new DOMRect(0, Math.min(...rows) * SIZE, SIZE, rows.length * SIZE);
  });
}

function isRelated(one: Element, other: Element): boolean {
  return [...lineage(one)].includes(other) || [...lineage(other)].includes(one);
}

/** The thumb of a slider lies at its value, counted from the left or from the bottom. */
function thumbOf(source: Element): Point | undefined {
  const slider = '[role="slider"], input[type="range"]';
  const thumb = source.closest(slider) ?? source.querySelector(slider);
  if (!thumb) return undefined;
  const read = (aria: string, native: "value" | "min" | "max", otherwise: number): number =>
    Number(thumb.getAttribute(aria) ?? ((thumb as HTMLInputElement)[native] || otherwise));
  const min = read("aria-valuemin", "min", 0);
  const part =
    (read("aria-valuenow", "value", min) - min) / (read("aria-valuemax", "max", 100) - min);
  const { left, bottom } = source.getBoundingClientRect();
  return Number.isFinite(part) ? { x: left + part * SIZE, y: bottom - part * SIZE } : undefined;
}

function hasSize(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 || height > 0;
}

export function centreOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}
