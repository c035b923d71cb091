import { loadInput } from "../../input/load.ts";
import { disabled, focusTargetOf, unfocusable } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import type { StepKind } from "../../session/step.ts";
import type { Locator } from "../../tags/props.ts";

export const focus: StepKind<Locator> = {
  async run(session, locator) {
    const input = await loadInput(session);
    const element = await findTarget(session, locator, disabled, unfocusable);
    await input.focus(focusTargetOf(element) ?? element);
  },
};
