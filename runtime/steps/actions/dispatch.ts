import { loadEvents } from "./events/load.ts";
import { hasLocator } from "../../locate/locate.ts";
import type { Locator } from "../../locate/locator.ts";
import { findTarget } from "../../locate/target.ts";
import { misuse, wrongValue } from "../../session/failure.ts";
import type { WaitProps } from "../../session/wait.ts";
import { words } from "../../shared/markup/elements.ts";
import { nearest } from "../../shared/nearest.ts";
import { defineStep, type Tag } from "../define-step.ts";

const WINDOW_EVENTS = words(`afterprint beforeprint beforeunload blur focus hashchange load message
  offline online orientationchange pagehide pageshow popstate resize storage`);

const DOCUMENT_EVENTS = words("fullscreenchange scroll scrollend selectionchange visibilitychange");

/** A browser follows or precedes these with a bubbling twin, which is the one that React listens to. */
const SEQUENCES = new Map([
  ["focus", ["focus", "focusin"]],
  ["blur", ["blur", "focusout"]],
  ["mouseenter", ["mouseover", "mouseenter"]],
  ["mouseleave", ["mouseout", "mouseleave"]],
  ["pointerenter", ["pointerover", "pointerenter"]],
  ["pointerleave", ["pointerout", "pointerleave"]],
]);

export interface DispatchProps extends Locator, WaitProps {
  /** The type of the event, such as `"wheel"`, or the name of a custom event. */
  event: keyof HTMLElementEventMap | keyof WindowEventMap | keyof DocumentEventMap | (string & {});
  /** The event's fields, such as `{ deltaY: 3 }`. Those under `target` are set on the element first. */
  init?: Readonly<Record<string, unknown>>;
}

/**
 * Sends an event that no other step sends, with the class and the bubbling that a browser gives it.
 * An event of the window or the document, such as `resize`, needs no locator.
 *
 * @example
 * <Dispatch role="img" event="error" />
 */
export const Dispatch: Tag<DispatchProps> = defineStep("Dispatch", {
  async run(session, props) {
    const { event, init = {} } = props;
    if (typeof event !== "string" || !/^\S+$/.test(event)) {
      throw wrongValue("event", 'the type of an event, such as "wheel"', event);
    }
    if (typeof init !== "object" || init === null) {
      throw wrongValue("init", "an object of the event's fields", init);
    }
    const { fire, EVENT_TYPES } = await loadEvents(session);
    const isCustom = !EVENT_TYPES.has(event);
    if (isCustom && !("detail" in init)) checkSpelling(event, EVENT_TYPES);

    if (hasLocator(props)) {
      const element = await findTarget(session, props);
      for (const type of SEQUENCES.get(event) ?? [event]) await fire(session, element, type, init);
    } else if (WINDOW_EVENTS.has(event)) {
      await fire(session, window, event, init);
    } else if (DOCUMENT_EVENTS.has(event) || isCustom) {
      await fire(session, document, event, { bubbles: true, ...init });
    } else {
      throw misuse(`"${event}" is sent to an element, so the step needs a locator.`);
    }
  },
});

/** Nothing listens to a misspelt event, so the step would do nothing. */
function checkSpelling(event: string, known: Iterable<string>): void {
  const meant = !/[-:.]/.test(event) && nearest(event.replace(/^on(?=[A-Z])/, ""), known);
  if (!meant) return;
  throw misuse(
    `There is no event "${event}". Did you mean "${meant}"? If it is a custom event, add init={{ detail: null }}.`,
  );
}
