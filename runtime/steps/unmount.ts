import { misuse } from "../fact/failure.ts";
import { unmountSetup } from "../fact/lifecycle.ts";
import type { StepKind } from "../fact/step.ts";

export const unmount: StepKind<object> = {
  async run(session) {
    if (!session.root) throw misuse("The Setup is already unmounted. Remove this step.");
    await unmountSetup(session);
  },
};
