import { FactError } from "../../session/failure.ts";
import type { StepKind } from "../../session/step.ts";
import { retry } from "../../session/wait.ts";
import type { RunProps } from "../../tags/props.ts";
import { withTools } from "../tools.ts";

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
