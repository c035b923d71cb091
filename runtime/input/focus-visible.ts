import { listen, patch, undoAll } from "../patch.ts";
import { isTextField } from "./fields.ts";

const EDITABLE = 'textarea, [contenteditable=""], [contenteditable="true"]';

/**
 * Keeps `matches(":focus-visible")` false from a click until the next key, as for a real mouse.
 * happy-dom does not tell the two apart, and a browser only for events that it trusts. Libraries
 * such as MUI set a class by it. Returns a function that undoes it.
 */
export function trackFocusVisible(): () => void {
  let byPointer = false;
  const note = ({ type }: Event): void => void (byPointer = type === "pointerdown");

  const { matches } = Element.prototype;
  const restore = patch(Element.prototype, "matches", function (this: Element, selector: string) {
    if (selector !== ":focus-visible") return matches.call(this, selector);
    if (!matches.call(this, ":focus")) return false;
    // A browser shows the focus of what takes text, however it got it.
    return !byPointer || isTextField(this) || matches.call(this, EDITABLE);
  });
  const types = ["pointerdown", "keydown"];
  return undoAll([restore, ...types.map((type) => listen(window, type, note, true))]);
}
