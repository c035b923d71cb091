import { FactError } from "../fact/failure.ts";
import type { StepKind } from "../fact/step.ts";
import { withTools } from "../fact/tools.ts";
import { retry } from "../fact/wait.ts";
import type { RunProps } from "../tags/props.ts";

export const waitFor: StepKind<RunProps> = {
  async run(session, { children }) {
    const code = await withTools(session, children);
    await retry(session, async () => {
      // Otherwise a condition such as `() => count === 3` would pass whatever the count.
      if ((await code()) === false) throw new FactError("Its function still returns false.");
    });
  },
};
