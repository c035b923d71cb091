import { parseKeys } from "../../input/keys.ts";
import { loadInput } from "../../input/load.ts";
import { hasLocator } from "../../locate/locate.ts";
import { disabled, focusTargetOf, unfocusable } from "../../locate/obstacles.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { focusedElement, lineage } from "../../dom/tree.ts";
import type { WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Locator } from "../../locate/locator.ts";

export interface PressProps extends Locator, WaitProps {
  /** Key names between spaces: `"Enter"`, `"Space"`, `"Shift+Tab"`, `"ArrowDown ArrowDown Enter"`. */
  keys: string;
}

/**
 * Presses keys on the focused element. With a locator, it focuses that element first.
 *
 * @example
 * <Press keys="ArrowDown Enter" />
 */
export const Press: Tag<PressProps> = defineStep("Press", {
  async run(session, props) {
    const chords = parseKeys(props.keys);
    const input = await loadInput(session);
    if (hasLocator(props)) {
      const target = focusTargetOf(await findTarget(session, props, disabled, outOfReach));
      if (target) await input.focus(target);
    }
    for (const chord of chords) await input.user.keyboard(chord);
  },
});

/** Keys also reach a container, such as a toolbar, from the focused element inside it. */
const outOfReach: Obstacle = (element) =>
  [...lineage(focusedElement())].includes(element) ? undefined : unfocusable(element);
