import { loadInput } from "../../input/load.ts";
import { disabled, ignoresPointer, hiddenFromPointer } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import type { Locator } from "../../locate/locator.ts";
import type { WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";

/** Moves the pointer to an element. */
export const Hover: Tag<Locator & WaitProps> = defineStep("Hover", {
  async run(session, locator) {
    const { user } = await loadInput(session);
    await user.hover(
      await findTarget(session, locator, disabled, hiddenFromPointer, ignoresPointer),
    );
  },
});
