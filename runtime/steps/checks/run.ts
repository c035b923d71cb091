import { FactError } from "../../session/failure.ts";
import { noteThrown } from "../../session/session.ts";
import { perform } from "../../session/settle.ts";
import type { StepKind } from "../../session/step.ts";
import type { RunProps } from "../../tags/props.ts";
import { withTools } from "../tools.ts";

export const run: StepKind<RunProps> = {
  async run(session, { children }) {
    const code = await withTools(session, children);
    try {
      // Not inside act(), which would hold back the very updates that the code may wait for.
      await code();
    } catch (error) {
      // Noted like a component's error, so that an <ExpectedError> can take it.
      if (error instanceof FactError) throw error;
      noteThrown(session, error);
    }
    await perform(session, () => {});
  },
};
