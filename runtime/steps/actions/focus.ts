import { loadInput } from "../../input/load.ts";
import { disabled, focusTargetOf, unfocusable } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import type { Locator } from "../../locate/locator.ts";
import type { WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";

/** Gives an element the focus. */
export const Focus: Tag<Locator & WaitProps> = defineStep("Focus", {
  async run(session, locator) {
    const input = await loadInput(session);
    const element = await findTarget(session, locator, disabled, unfocusable);
    await input.focus(focusTargetOf(element) ?? element);
  },
});
