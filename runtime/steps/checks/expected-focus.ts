import { describeElement } from "../../locate/candidates.ts";
import { wronglyFocused } from "../../locate/obstacles.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { focusedElement, hasFocus } from "../../dom/tree.ts";
import { notYet, type WaitProps } from "../../session/wait.ts";
import type { Locator } from "../../locate/locator.ts";
import { defineStep, type Tag } from "../define-step.ts";

/** Checks that an element has the focus. */
export const ExpectedFocus: Tag<Locator & WaitProps> = defineStep("ExpectedFocus", {
  async run(session, locator) {
    await findTarget(session, locator, lacksFocus);
  },
});

const lacksFocus: Obstacle = (element) => {
  if (hasFocus(element)) return wronglyFocused();
  const focused = focusedElement();
  return notYet(() => {
    const actual = focused === document.body ? "Nothing" : describeElement(focused);
    return `${describeElement(element)} does not have the focus. ${actual} has it.`;
  });
};
