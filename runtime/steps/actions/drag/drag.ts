import type { UserEvent } from "@testing-library/user-event";
import { lineage } from "../../../dom/tree.ts";
import { listen, undoAll } from "../../../patch.ts";
import type { Session } from "../../../session/session.ts";
import { dragAndDrop } from "./drag-and-drop.ts";
import { layOut, type Point } from "./layout.ts";
import { coordsOf, pathOf, type Destination, type Stop } from "./path.ts";

/** The id that user-event and browsers give to the mouse. */
const MOUSE = 1;

interface Place {
  target: Element;
  coords: ReturnType<typeof coordsOf>;
  node: Node;
  offset: number;
}

export interface Gesture {
  source: Element;
  destination: Destination | undefined;
  by: Point;
}

/** Drags with the mouse. The page settles after each move, as it would between two frames. */
export async function drag(session: Session, user: UserEvent, gesture: Gesture): Promise<void> {
  const { source, destination, by } = gesture;
  const { start, restore } = layOut(source, () => destination?.peek());
  // A fact that fails on the way must not leave the layout to the next one.
  session.cleanups.push(restore);

  const draggable = [...lineage(source)].find((each) => each.matches('[draggable="true"]'));
  // React Aria takes a press on the very centre for a screen reader's, and starts another kind of drag.
  const first: Stop = { element: source, point: draggable ? { ...start, x: start.x + 1 } : start };
  const path = pathOf(first, destination, by);

  const mayDrag = await press(user, first);
  if (draggable && mayDrag && (await dragAndDrop(session, draggable, first, path))) {
    await releaseUnseen(user);
  } else {
    await moveAndRelease(user, source, path);
  }
  restore();
}

async function moveAndRelease(
  user: UserEvent,
  source: Element,
  path: AsyncIterable<Stop>,
): Promise<void> {
  let under = source;
  // A list may render the dragged item anew. The events of the old one would not reach the document.
  const target = (): Element =>
    [captorOf(source), under].find((element) => element?.isConnected) ?? document.body;
  try {
    for await (const { element, point } of path) {
      under = element;
      await user.pointer(placeOf(target(), point));
    }
  } finally {
    // A library listens on the document until the release, even after its component has gone.
    await user.pointer({ target: target(), keys: "[/MouseLeft]" });
    captorOf(source)?.releasePointerCapture(MOUSE);
  }
}

/** Presses the button. Tells whether the page lets the browser start a drag of its own. */
async function press(user: UserEvent, { element: target, point }: Stop): Promise<boolean> {
  let mouseDown: Event | undefined;
  const stop = listen(window, "mousedown", (event) => (mouseDown = event), true);
  try {
    await user.pointer(placeOf(target, point));
    await user.pointer({ ...placeOf(target, point), keys: "[MouseLeft>]" });
    return !mouseDown?.defaultPrevented;
  } finally {
    stop();
  }
}

/** The caret stays in one place, because user-event fails to select text in an element that has just gone. */
function placeOf(target: Element, point: Point): Place {
  return { target, coords: coordsOf(point), node: document.body, offset: 0 };
}

/** The element that has captured the pointer gets its events, wherever it is. */
function captorOf(source: Element): Element | undefined {
  return [...lineage(source)].find((each) => each.hasPointerCapture(MOUSE));
}

/** After a drag and drop a browser sends no release and no click, but user-event must let go. */
async function releaseUnseen(user: UserEvent): Promise<void> {
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const types = ["pointerup", "mouseup", "click"];
  const stop = undoAll(types.map((type) => listen(window, type, swallow, true)));
  try {
    await user.pointer("[/MouseLeft]");
  } finally {
    stop();
  }
}
