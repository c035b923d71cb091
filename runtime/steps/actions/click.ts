import { loadInput } from "../../input/load.ts";
import { disabled, ignoresPointer, unseen } from "../../locate/obstacles.ts";
import { findTarget } from "../../locate/target.ts";
import type { StepKind } from "../../session/step.ts";
import type { ClickProps } from "../../tags/props.ts";

export const click: StepKind<ClickProps> = {
  async run(session, props) {
    const { user } = await loadInput(session);
    const element = await findTarget(session, props, disabled, unseen, ignoresPointer);
    await (props.double ? user.dblClick(element) : user.click(element));
  },
};
