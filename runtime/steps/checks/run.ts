import { FactError } from "../../session/failure.ts";
import { noteThrown } from "../../session/session.ts";
import { perform } from "../../session/settle.ts";
import type { RunProps } from "../tools.ts";
import { withTools } from "../tools.ts";
import { defineStep, type Tag } from "../define-step.ts";

/**
 * Runs any code once, and flushes the updates that it causes. Above the `<Setup>`, it prepares
 * what the Setup needs, such as a login.
 *
 * @example
 * <Run>{() => expect(onSave).toHaveBeenCalledOnce()}</Run>
 */
export const Run: Tag<RunProps> = defineStep("Run", {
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
});
