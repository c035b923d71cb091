import { loadInput } from "../../input/load.ts";
import { disabled, ignoresPointer, hiddenFromPointer } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Locator } from "../../locate/locator.ts";

export interface ClickProps extends Locator {
  /** Double-clicks. */
  double?: boolean;
}

/**
 * Moves the pointer to an element and clicks it.
 *
 * @example
 * <Click role="button" name="Save" />
 */
export const Click: Tag<ClickProps> = defineStep("Click", {
  async run(session, props) {
    const { user } = await loadInput(session);
    const element = await findTarget(session, props, disabled, hiddenFromPointer, ignoresPointer);
    await (props.double ? user.dblClick(element) : user.click(element));
  },
});
