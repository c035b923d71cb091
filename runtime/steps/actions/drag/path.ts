import type { Point } from "./layout.ts";

/** Libraries spend a move on noticing the drag, and another on finding what it is over. */
const MOVES = 6;

/** A place of the pointer, and the element that it is on there. */
export interface Stop {
  element: Element;
  point: Point;
}

/** The stops on a straight line. The pointer is on the first element until it is halfway. */
export function pathOf(from: Stop, to: Stop): Stop[] {
  return Array.from({ length: MOVES }, (_, index) => {
    const part = (index + 1) / MOVES;
    const between = (axis: keyof Point): number =>
      from.point[axis] + (to.point[axis] - from.point[axis]) * part;
    const { element } = part <= 0.5 ? from : to;
    return { element, point: { x: between("x"), y: between("y") } };
  });
}

/** A point as the fields of a mouse event. */
export function coordsOf({
  x,
  y,
}: Point): Record<`${"client" | "page" | "screen"}${"X" | "Y"}`, number> {
  return {
    clientX: x,
    clientY: y,
    pageX: x + window.scrollX,
    pageY: y + window.scrollY,
    screenX: x,
    screenY: y,
  };
}
