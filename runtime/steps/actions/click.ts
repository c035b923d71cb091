import { keyNamed } from "../../input/keys.ts";
import { loadInput } from "../../input/load.ts";
import type { Locator } from "../../locate/locator.ts";
import { disabled, hiddenFromPointer, ignoresPointer } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import { wrongValue } from "../../session/failure.ts";
import type { WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";

const BUTTONS = { left: "[MouseLeft]", middle: "[MouseMiddle]", right: "[MouseRight]" };

export interface ClickProps extends Locator, WaitProps {
  /** Double-clicks. */
  double?: boolean;
  /** The mouse button. The right one opens a context menu. */
  button?: "left" | "middle" | "right";
  /** The keys that are held during the click, such as `"Shift"` or `"Control+Shift"`. */
  keys?: string;
}

/**
 * Moves the pointer to an element and clicks it.
 *
 * @example
 * <Click role="button" name="Save" />
 */
export const Click: Tag<ClickProps> = defineStep("Click", {
  async run(session, props) {
    const { button = "left", double } = props;
    if (!Object.hasOwn(BUTTONS, button)) {
      throw wrongValue("button", '"left", "middle" or "right"', button);
    }
    const held = heldKeys(props.keys);
    const { user } = await loadInput(session);
    const target = await findTarget(session, props, disabled, hiddenFromPointer, ignoresPointer);

    for (const key of held) await user.keyboard(`{${key}>}`);
    await user.pointer([{ target }, { target, keys: BUTTONS[button].repeat(double ? 2 : 1) }]);
    for (const key of held.toReversed()) await user.keyboard(`{/${key}}`);
  },
});

function heldKeys(keys: unknown): string[] {
  if (keys === undefined) return [];
  const names = typeof keys === "string" && keys.match(/[^\s+]+/g);
  if (!names) throw wrongValue("keys", 'the keys to hold, such as "Control+Shift"', keys);
  return names.map(keyNamed);
}
