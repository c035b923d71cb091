import { parseKeys } from "../../input/keys.ts";
import { loadInput } from "../../input/load.ts";
import { hasLocator } from "../../locate/locate.ts";
import { disabled, focusTargetOf, unfocusable } from "../../locate/obstacles.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { focusedElement, lineage } from "../../dom/tree.ts";
import type { StepKind } from "../../session/step.ts";
import type { PressProps } from "../../tags/props.ts";

export const press: StepKind<PressProps> = {
  async run(session, props) {
    const chords = parseKeys(props.keys);
    const input = await loadInput(session);
    if (hasLocator(props)) {
      const target = focusTargetOf(await findTarget(session, props, disabled, outOfReach));
      if (target) await input.focus(target);
    }
    for (const chord of chords) await input.user.keyboard(chord);
  },
};

/** Keys also reach a container, such as a toolbar, from the focused element inside it. */
const outOfReach: Obstacle = (element) =>
  [...lineage(focusedElement())].includes(element) ? undefined : unfocusable(element);
