import { mountSetup } from "../frameworks/mount.ts";
import { defineStep, type Tag } from "./define-step.ts";

export interface SetupProps {
  /** What is rendered. It is evaluated when the test runs, and again when a `state()` changes. */
  children?: unknown;
}

/** What a fact renders. Each fact has exactly one. */
export const Setup: Tag<SetupProps> = defineStep("Setup", {
  // The compiler hands the content over as a function, so that it can render again.
  run: (session, { children = () => null }) => mountSetup(session, children as () => unknown),
});
