// Does what the steps do with Chromium's own mouse and keyboard, whose events the browser trusts.
import { userEvent } from "vitest/browser";
import { parseKeys } from "../../../runtime/input/keys.ts";
import { searchDeep } from "../../../runtime/dom/tree.ts";

const find = (selector) => searchDeep((root) => root.querySelectorAll(selector))[0];

/** Each takes the props of its tag. The element is always given by a `selector`. */
const GESTURES = {
  Click: ({ selector, double, button, keys }) =>
    userEvent[double ? "dblClick" : "click"](find(selector), {
      force: true,
      button,
      modifiers: keys?.split("+"),
    }),
  Hover: ({ selector }) => userEvent.hover(find(selector), { force: true }),
  Unhover: () =>
    userEvent.hover(document.documentElement, { force: true, position: { x: 1, y: 1 } }),
  Drag: ({ selector, to }) =>
    userEvent.dragAndDrop(find(selector), find(to.selector), { steps: 4 }),
  Blur: () => document.activeElement.blur(),
  Focus: ({ selector }) => find(selector).focus(),
  async Press({ selector, keys }) {
    if (selector) find(selector).focus();
    await userEvent.keyboard(parseKeys(keys).join(""));
  },
  async Fill({ selector, value }) {
    const field = find(selector);
    if (
      field.matches(
        "[type=color], [type=range], [type^=date], [type=month], [type=time], [type=week]",
      )
    ) {
      return userEvent.fill(field, value);
    }
    if (!field.matches(":focus")) await GESTURES.Click({ selector });
    const clear = field.value || field.textContent ? "{Control>}a{/Control}{Backspace}" : "";
    if (clear + value) await userEvent.keyboard(clear + value.replaceAll("\n", "{Enter}"));
  },
};

/** A function that performs one step, if each of these steps has a real gesture. */
export function realInputFor(steps) {
  const tags = steps.filter(Array.isArray).map(([tag]) => tag);
  if (tags.length === 0 || !tags.every((tag) => tag in GESTURES)) return undefined;
  return (tag, props) => GESTURES[tag](props);
}
