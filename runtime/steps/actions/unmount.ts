import { misuse } from "../../session/failure.ts";
import { unmountSetup } from "../../frameworks/mount.ts";
import type { StepKind } from "../../session/step.ts";

export const unmount: StepKind<object> = {
  async run(session) {
    if (!session.root) throw misuse("The Setup is already unmounted. Remove this step.");
    await unmountSetup(session);
  },
};
