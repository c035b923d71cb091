import { focusedElement, searchDeep } from "../dom/tree.ts";
import { patch } from "../patch.ts";
import { isHiddenByHtml, isInert } from "../dom/visibility.ts";

interface TabOrder {
  /** To be called after each event, just before user-event does the event's default action. */
  afterEvent(): void;
  stop(): void;
}

/**
 * Gives Tab a browser's stops. user-event asks the document for them, and so would miss those in
 * shadow roots and stop at those that are inert or folded away.
 */
export function correctTabOrder(): TabOrder {
  let tab: KeyboardEvent | undefined;
  let restore: (() => void) | undefined;
  const disarm = (): void => {
    restore?.();
    restore = undefined;
  };
  const listStops = (selector: string): Element[] => {
    disarm();
    const focused = focusedElement();
    const stops = searchDeep((root) => root.querySelectorAll(selector));
    return stops.filter((stop) => stop === focused || !(isHiddenByHtml(stop) || isInert(stop)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // user-event marks an event whose default action is its own to do by overriding this.
    if (event.key === "Tab" && Object.hasOwn(event, "defaultPrevented")) tab = event;
  };
  window.addEventListener("keydown", onKeyDown, true);

  return {
    afterEvent() {
      disarm();
      if (tab && !tab.defaultPrevented) restore = patch(document, "querySelectorAll", listStops);
      tab = undefined;
    },
    stop() {
      disarm();
      window.removeEventListener("keydown", onKeyDown, true);
    },
  };
}
