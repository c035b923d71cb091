import { FactError } from "../fact/failure.ts";
import type { StepKind } from "../fact/step.ts";
import { withTools } from "../fact/tools.ts";
import { retry } from "../fact/wait.ts";
import type { RunProps } from "../tags/props.ts";

export const waitFor: StepKind<RunProps> = {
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
};
