import { misuse } from "../../session/failure.ts";
import { unmountSetup } from "../../frameworks/mount.ts";
import { defineStep, type Tag } from "../define-step.ts";
import { setupOf } from "../../frameworks/mount.ts";

/** Unmounts the Setup, so that later steps can check its clean-up. */
export const Unmount: Tag<Record<never, never>> = defineStep("Unmount", {
  async run(session) {
    if (!setupOf(session).root) throw misuse("The Setup is already unmounted. Remove this step.");
    await unmountSetup(session);
  },
});
