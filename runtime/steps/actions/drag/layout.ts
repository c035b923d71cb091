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
  /** The centre of the destination, or the start if there is none. */
  end: Point;
  restore: () => void;
}

/** Lays the page out for a drag, unless a browser or the project's mocks have done so. */
export function layOut(source: Element, destination: Element | undefined): Layout {
  const ends = destination ? [source, destination] : [source];
  const hasLayout = !isSimulated() || ends.some((end) => [...lineage(end)].some(hasSize));
  const restore = hasLayout ? () => {} : standIn(source, destination);
  const start = (!hasLayout && thumbOf(source)) || centreOf(source);
  return { start, end: destination ? centreOf(destination) : start, restore };
}

/**
 * The source and the destination each get a square, one below the other in document order. What is
 * in or around one of them shares its square, and what is around both covers both.
 */
function standIn(source: Element, destination: Element | undefined): () => void {
  const goesUp =
    destination && source.compareDocumentPosition(destination) & Node.DOCUMENT_POSITION_PRECEDING;
  const ends = destination ? [source, destination] : [source];
  const rows = (goesUp ? ends.toReversed() : ends).map((end) => [...lineage(end)]);

  return patch(Element.prototype, "getBoundingClientRect", function (this: Element): DOMRect {
    const around = [...lineage(this)];
    const taken = rows.flatMap((line, row) =>
      line.includes(this) || around.includes(line[0]!) ? [row] : [],
    );
    const [x, y] = taken.length > 0 ? [0, taken[0]! * SIZE] : [FAR_AWAY, FAR_AWAY];
    return new DOMRect(x, y, SIZE, Math.max(taken.length, 1) * SIZE);
  });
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

function centreOf(element: Element): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}
