import { describeElement } from "../../locate/candidates.ts";
import { wronglyFocused } from "../../locate/obstacles.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { focusedElement, hasFocus } from "../../dom/tree.ts";
import type { StepKind } from "../../session/step.ts";
import { notYet } from "../../session/wait.ts";
import type { Locator } from "../../tags/props.ts";

export const expectedFocus: StepKind<Locator> = {
  async run(session, locator) {
    await findTarget(session, locator, lacksFocus);
  },
};

const lacksFocus: Obstacle = (element) => {
  if (hasFocus(element)) return wronglyFocused();
  const focused = focusedElement();
  return notYet(() => {
    const actual = focused === document.body ? "Nothing" : describeElement(focused);
    return `${describeElement(element)} does not have the focus. ${actual} has it.`;
  });
};
