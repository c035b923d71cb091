import { replace } from "../replace.ts";

/** A browser shows the focus of these however they got it. */
const TAKES_TEXT =
  'textarea, [contenteditable=""], [contenteditable="true"], ' +
  'input:not([type="button"]):not([type="checkbox"]):not([type="color"]):not([type="file"])' +
  ':not([type="image"]):not([type="radio"]):not([type="range"]):not([type="reset"]):not([type="submit"])';

/**
 * Keeps `matches(":focus-visible")` false from a click until the next key, as for a real mouse.
 * happy-dom does not tell the two apart, and a browser only for events that it trusts. Libraries
 * such as MUI set a class by it. Returns the way back.
 */
export function trackFocusVisible(): () => void {
  let byPointer = false;
  const note = ({ type }: Event): void => void (byPointer = type === "pointerdown");
  const types = ["pointerdown", "keydown"];
  for (const type of types) window.addEventListener(type, note, true);

  const { matches } = Element.prototype;
  const restore = replace(Element.prototype, "matches", function (this: Element, selector: string) {
    if (selector !== ":focus-visible") return matches.call(this, selector);
    return matches.call(this, ":focus") && (!byPointer || matches.call(this, TAKES_TEXT));
  });
  return () => {
    restore();
    for (const type of types) window.removeEventListener(type, note, true);
  };
}
