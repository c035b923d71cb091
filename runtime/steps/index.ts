import type { StepKind } from "../session/step.ts";
import type { StepTag } from "../shared/tags/table.ts";
import { advanceTime } from "./actions/advance-time.ts";
import { choose } from "./actions/choose.ts";
import { click } from "./actions/click.ts";
import { expectedAccessible } from "./checks/expected-accessible.ts";
import { expectedError } from "./checks/expected-error.ts";
import { expectedFocus } from "./checks/expected-focus.ts";
import { expectedOutput } from "./checks/expected-output.ts";
import { fill } from "./actions/fill.ts";
import { focus } from "./actions/focus.ts";
import { hover } from "./actions/hover.ts";
import { press } from "./actions/press.ts";
import { respond } from "./respond.ts";
import { run } from "./checks/run.ts";
import { setup } from "./setup.ts";
import { unmount } from "./actions/unmount.ts";
import { update } from "./actions/update.ts";
import { upload } from "./actions/upload.ts";
import { waitFor } from "./checks/wait-for.ts";

/** What each tag does. No step loads Testing Library, user-event or axe-core until it runs. */
export const STEPS: Record<StepTag, StepKind<never>> = {
  Setup: setup,
  Respond: respond,
  Click: click,
  Hover: hover,
  Focus: focus,
  Fill: fill,
  Press: press,
  Choose: choose,
  Upload: upload,
  Update: update,
  AdvanceTime: advanceTime,
  Unmount: unmount,
  Run: run,
  WaitFor: waitFor,
  ExpectedOutput: expectedOutput,
  ExpectedFocus: expectedFocus,
  ExpectedError: expectedError,
  ExpectedAccessible: expectedAccessible,
};
