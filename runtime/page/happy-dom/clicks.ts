// happy-dom follows a link or toggles details as a click bubbles past, before a listener further
// out, such as React's, can prevent it. Some versions also ignore a click inside a submit button.
import { undoAll, patch } from "../../patch.ts";

const ACTIVE = "a[href], button, input, label, select, summary, textarea";

/** Does the default action of a click after its last listener. Returns a function that undoes it. */
export function correctClicks(): () => void {
  const { dispatchEvent } = Element.prototype;
  function dispatchAndActivate(this: Element, event: Event): boolean {
    const dispatch = (): boolean => dispatchEvent.call(this, event);
    // happy-dom calls this again for each element on the event's path, then with a phase.
    if (event.type !== "click" || event.eventPhase !== 0) return dispatch();
    return event instanceof MouseEvent && event.bubbles ? click(event, this, dispatch) : dispatch();
  }
  return undoAll([
    patch(Element.prototype, "dispatchEvent", dispatchAndActivate),
    onlyListenWhileBubbling(HTMLAnchorElement.prototype),
    onlyListenWhileBubbling(HTMLDetailsElement.prototype),
  ]);
}

function onlyListenWhileBubbling(prototype: HTMLElement): () => void {
  const { dispatchEvent } = prototype;
  return patch(prototype, "dispatchEvent", function (this: HTMLElement, event: Event) {
    const isBubbling = event.eventPhase === 3;
    return (isBubbling ? HTMLElement.prototype.dispatchEvent : dispatchEvent).call(this, event);
  });
}

function click(event: Event, target: Element, dispatch: () => boolean): boolean {
  const link = target.parentElement?.closest("a[href]");
  const active = target.closest(ACTIVE);
  const details = active?.matches("details > summary") ? active.parentElement : undefined;
  const isInButton = active !== target && active?.localName === "button";

  const isUnprevented = isInButton ? press(active as HTMLButtonElement, dispatch) : dispatch();
  if (!isUnprevented) return false;
  details?.toggleAttribute("open");
  // A copy has no listeners, so this only follows the link.
  link?.cloneNode().dispatchEvent(new MouseEvent(event.type));
  return true;
}

/** Sends or resets the form of a button, unless this version of happy-dom has done so. */
function press(button: HTMLButtonElement, dispatch: () => boolean): boolean {
  const { form } = button;
  let isDone = false;
  const note = (): void => void (isDone = true);
  const signs = ["submit", "reset", "invalid"];
  for (const type of signs) form?.addEventListener(type, note, true);
  try {
    const isUnprevented = dispatch();
    if (isUnprevented && !isDone && !button.disabled && button.isConnected) {
      if (button.type === "submit") form?.requestSubmit(button);
      if (button.type === "reset") form?.reset();
    }
    return isUnprevented;
  } finally {
    for (const type of signs) form?.removeEventListener(type, note, true);
  }
}
