// The events of https://html.spec.whatwg.org/multipage/dnd.html#drag-and-drop-processing-model
import type { Session } from "../../../session/session.ts";
import { fire } from "../events/fire.ts";
import { DragData } from "./drag-data.ts";
import { coordsOf, type Stop } from "./path.ts";

const EFFECTS = ["copy", "link", "move"];

/** Drags a `draggable` element along a path. Gives false if the page refuses to let it start. */
export async function dragAndDrop(
  session: Session,
  dragged: Element,
  first: Stop,
  path: AsyncIterable<Stop>,
): Promise<boolean> {
  const dataTransfer = new DragData();
  let current = first;
  const send = (element: Element, type: string, more?: object): Promise<boolean> =>
    fire(session, element, type, { ...coordsOf(current.point), dataTransfer, ...more });

  if (!(await send(dragged, "dragstart"))) return false;
  const pointer = { pointerId: 1, pointerType: "mouse", isPrimary: true };
  await fire(session, first.element, "pointercancel", pointer);

  let over: Element | undefined;
  let isAccepted = false;
  for await (current of path) {
    const { element } = current;
    await send(dragged, "drag");
    dataTransfer.dropEffect = allowedEffects(dataTransfer)[0] ?? "none";
    if (element !== over) {
      await send(element, "dragenter", { relatedTarget: over });
      if (over) await send(over, "dragleave", { relatedTarget: element });
      over = element;
    }
    // An element accepts a drop by preventing the default of `dragover`.
    isAccepted =
      !(await send(element, "dragover")) &&
      allowedEffects(dataTransfer).includes(dataTransfer.dropEffect);
  }
  if (!isAccepted) dataTransfer.dropEffect = "none";
  await send(current.element, isAccepted ? "drop" : "dragleave");
  await send(dragged, "dragend");
  return true;
}

function allowedEffects({ effectAllowed }: DragData): string[] {
  if (effectAllowed === "all" || effectAllowed === "uninitialized") return EFFECTS;
  return EFFECTS.filter((effect) => effectAllowed.toLowerCase().includes(effect));
}
