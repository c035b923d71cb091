import "./frameworks/jsx-types.ts";
import type * as tags from "./tags/index.ts";

declare global {
  /** One Vitest test. */
  const Fact: typeof tags.Fact;
  /** One Vitest `describe`. */
  const Facts: typeof tags.Facts;
  /** What a fact renders. */
  const Setup: typeof tags.Setup;
  /** What the DOM must be at this point, compared by meaning. */
  const ExpectedOutput: typeof tags.ExpectedOutput;
  /** Moves the pointer to an element and clicks it. */
  const Click: typeof tags.Click;
  /** Moves the pointer to an element. */
  const Hover: typeof tags.Hover;
  /** Gives an element the focus. */
  const Focus: typeof tags.Focus;
  /** Clears a field and types text into it, key by key. */
  const Fill: typeof tags.Fill;
  /** Presses keys on the focused element. */
  const Press: typeof tags.Press;
  /** Picks options by label or value, in a select, a listbox or a combobox. */
  const Choose: typeof tags.Choose;
  /** Picks files in a file input. */
  const Upload: typeof tags.Upload;
  /** Sets a `state()`. */
  const Update: typeof tags.Update;
  /** Moves fake timers forward. */
  const AdvanceTime: typeof tags.AdvanceTime;
  /** Unmounts the Setup, so that later steps can check its clean-up. */
  const Unmount: typeof tags.Unmount;
  /** Runs any code once, and flushes the updates that it causes. */
  const Run: typeof tags.Run;
  /** Runs a function again and again, until it neither throws nor returns `false` or `null`. */
  const WaitFor: typeof tags.WaitFor;
  /** Checks that an element has the focus. */
  const ExpectedFocus: typeof tags.ExpectedFocus;
  /** Checks that the step before it, or the Setup, threw an error. */
  const ExpectedError: typeof tags.ExpectedError;
  /** Checks that axe-core finds nothing in the output. */
  const ExpectedAccessible: typeof tags.ExpectedAccessible;
  /** Answers fetch and XHR requests from this place onward. */
  const Respond: typeof tags.Respond;
}
