import { mountSetup } from "../frameworks/mount.ts";
import type { StepKind } from "../session/step.ts";

/** The compiler hands the content over as a function, so that it can render again. */
export const setup: StepKind<{ children?: () => unknown }> = {
  run: (session, { children = () => null }) => mountSetup(session, children),
};
