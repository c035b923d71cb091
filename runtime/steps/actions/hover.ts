import { loadInput } from "../../input/load.ts";
import { disabled, ignoresPointer, unseen } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import type { StepKind } from "../../session/step.ts";
import type { Locator } from "../../tags/props.ts";

export const hover: StepKind<Locator> = {
  async run(session, locator) {
    const { user } = await loadInput(session);
    await user.hover(await findTarget(session, locator, disabled, unseen, ignoresPointer));
  },
};
