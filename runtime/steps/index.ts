import type { StepKind } from "../session/step.ts";
import type { StepTag } from "../tags/table.ts";
import { advanceTime } from "./advance-time.ts";
import { choose } from "./choose.ts";
import { click } from "./click.ts";
import { expectedAccessible } from "./expected-accessible.ts";
import { expectedError } from "./expected-error.ts";
import { expectedFocus } from "./expected-focus.ts";
import { expectedOutput } from "./expected-output.ts";
import { fill } from "./fill.ts";
import { focus } from "./focus.ts";
import { hover } from "./hover.ts";
import { press } from "./press.ts";
import { respond } from "./respond.ts";
import { run } from "./run.ts";
import { setup } from "./setup.ts";
import { unmount } from "./unmount.ts";
import { update } from "./update.ts";
import { upload } from "./upload.ts";
import { waitFor } from "./wait-for.ts";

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
