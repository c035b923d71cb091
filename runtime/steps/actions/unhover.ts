import { loadInput } from "../../input/load.ts";
import { defineStep, type Tag } from "../define-step.ts";

/** Moves the pointer away from the element that it is on. */
export const Unhover: Tag<Record<never, never>> = defineStep("Unhover", {
  async run(session) {
    const { user } = await loadInput(session);
    // A tooltip may stay open while the pointer is near the place where it left, so it travels on.
    for (const at of [0, -1000, 0]) {
      await user.pointer({ target: document.body, coords: { clientX: at, clientY: at } });
    }
  },
});
