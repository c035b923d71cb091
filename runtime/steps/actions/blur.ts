import { focusedElement } from "../../dom/tree.ts";
import { loadEvents } from "./events/load.ts";
import { notYet, waitUntil, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";

/** Takes the focus from the element that has it, and gives it to no other. */
export const Blur: Tag<WaitProps> = defineStep("Blur", {
  async run(session) {
    const { blur } = await loadEvents(session);
    const focused = await waitUntil(session, () =>
      focusedElement() === document.body
        ? notYet(() => "Nothing has the focus. Put a <Focus>, a <Click> or a <Fill> before it.")
        : (focusedElement() as HTMLElement),
    );
    await blur(session, focused);
  },
});
