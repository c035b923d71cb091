import { misuse } from "../../session/failure.ts";
import { perform } from "../../session/settle.ts";
import type { StepKind } from "../../session/step.ts";
import type { UpdateProps } from "../../tags/props.ts";

export const update: StepKind<UpdateProps<unknown>> = {
  async run(session, { state, to }) {
    if (typeof state?.set !== "function" || typeof state.bind !== "function") {
      throw misuse("`state` must be what state() or at() returned, and not its `value`.");
    }
    await perform(session, () => state.set(to));
  },
};
