import { centreOf, type Point } from "./layout.ts";

/** Libraries spend a move on noticing the drag, and another on finding what it is over. */
const MOVES = 6;

/** Libraries take a press for a click until the pointer has moved by some pixels. */
const THRESHOLD = 20;

/** A place of the pointer, and the element that it is on there. */
export interface Stop {
  element: Element;
  point: Point;
}

export interface Destination {
  /** Gives the element if it is in the page now. */
  peek: () => Element | undefined;
  /** Waits for the element, and fails the step if it does not come. */
  find: () => Promise<Element>;
}

/** Gives the stops of a drag. It looks for the destination only once the drag is under way. */
export async function* pathOf(
  first: Stop,
  destination: Destination | undefined,
  by: Point,
): AsyncGenerator<Stop> {
  if (!destination) return yield* line(first, shift(first, by), MOVES);
  const begun = shift(first, { x: THRESHOLD, y: 0 });
  yield* line(first, begun, 2);
  const element = await destination.find();
  yield* line(begun, shift({ element, point: centreOf(element) }, by), MOVES);
}

/** The stops on a straight line. The pointer is on the first element until it is halfway. */
function line(from: Stop, to: Stop, moves: number): Stop[] {
  return Array.from({ length: moves }, (_, index) => {
    const part = (index + 1) / moves;
    const between = (axis: keyof Point): number =>
      from.point[axis] + (to.point[axis] - from.point[axis]) * part;
    const { element } = part <= 0.5 ? from : to;
    return { element, point: { x: between("x"), y: between("y") } };
  });
}

function shift({ element, point }: Stop, by: Point): Stop {
  return { element, point: { x: point.x + by.x, y: point.y + by.y } };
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
