import { disabledBy } from "../../dom/disabled.ts";
import { testingLibrary } from "../../libraries/testing-library.ts";
import { controlsOf, formOf, isButton, isSubmitButton } from "../../page/forms/controls.ts";
import { isTextField } from "../fields.ts";
import { takePendingChange, type DefaultAction, type Sender } from "../user-event-internals.ts";

/**
 * What Enter does in an input. user-event looks for the submit button inside the form alone, and
 * without one it validates nothing.
 */
export function submitAction(event: KeyboardEvent, target: Element, sender: Sender): DefaultAction {
  const field = target as HTMLInputElement;
  const opensSomething = isButton(field) || field.type === "color" || field.type === "file";
  if (event.key !== "Enter" || field.localName !== "input" || opensSomething) return undefined;
  return () => {
    if (takePendingChange(field)) sender.dispatchUIEvent(field, "change");
    const form = formOf(field);
    if (!form) return;
    const controls = controlsOf(form);
    const button = controls.find(isSubmitButton);
    if (button) {
      if (!disabledBy(button)) sender.dispatchUIEvent(button, "click");
    } else if (isTextField(field) && controls.filter(isTextField).length === 1) {
      testingLibrary.getConfig().eventWrapper(() => form.requestSubmit());
    }
  };
}
