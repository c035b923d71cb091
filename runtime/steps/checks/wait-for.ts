import { FactError } from "../../session/failure.ts";
import { retry, type WaitProps } from "../../session/wait.ts";
import type { RunProps } from "../tools.ts";
import { withTools } from "../tools.ts";
import { defineStep, type Tag } from "../define-step.ts";

/**
 * Runs a function again and again, until it neither throws nor returns `false` or `null`.
 *
 * @example
 * <WaitFor>{({ requests }) => expect(requests).toHaveLength(2)}</WaitFor>
 */
export const WaitFor: Tag<RunProps & WaitProps> = defineStep("WaitFor", {
  async run(session, { children }) {
    const code = await withTools(session, children);
    await retry(session, async () => {
      const result = await code();
      // Otherwise `count === 3` would pass whatever the count, and a `queryBy…` whatever the page.
      if (result === false || result === null) {
        throw new FactError(`Its function still returns ${result}.`);
      }
    });
  },
});
