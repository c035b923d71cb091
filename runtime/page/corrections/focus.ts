import { disabledBy } from "../../dom/disabled.ts";
import { isInert } from "../../dom/visibility.ts";
import { override } from "../override.ts";

const CONTROLS = "button, input, select, textarea";
const OTHERS =
  "a[href], area[href], audio[controls], details > summary:first-of-type, dialog, iframe, " +
  "video[controls], [contenteditable], [tabindex]";

/**
 * Keeps the focus from elements that a browser refuses it. Styles are not consulted, because
 * popovers hide themselves where there is no layout. Returns a function that undoes it.
 */
export function correctFocus(): () => void {
  const { focus } = HTMLElement.prototype;
  return override(HTMLElement.prototype, {
    focus(options?: FocusOptions) {
      if (isFocusable(this) || this.shadowRoot?.delegatesFocus) focus.call(this, options);
    },
  });
}

/** Whether an element is of a kind that takes the focus, and is neither disabled nor inert. */
export function isFocusable(element: Element): boolean {
  const takesFocus = element.matches(CONTROLS)
    ? element.getAttribute("type") !== "hidden" && !disabledBy(element)
    : element.matches(OTHERS);
  return takesFocus && !isInert(element);
}
