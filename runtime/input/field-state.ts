// user-event keeps typed text and picked files beside a field's own state, where the DOM does not look.
import { isSimulated } from "../dom/simulated.ts";
import { controlsOf } from "../page/forms/controls.ts";
import { listen, undoAll } from "../patch.ts";
import { isTextField } from "./fields.ts";
import { forgetTypedText, shareWithOtherCopies, type TextField } from "./user-event-internals.ts";

/** Keeps user-event's idea of each field in step with the page. Returns a function that undoes it. */
export function syncFieldState(): () => void {
  return undoAll([
    listen(window, "beforeinput", (event) => shareWithOtherCopies(event.composedPath()[0]!), true),
    // On the window, it comes after the listeners that may prevent it.
    listen(window, "reset", forgetOnReset),
    isSimulated() ? () => {} : listen(window, "input", handFilesToBrowser, true),
  ]);
}

function forgetOnReset({ target, defaultPrevented }: Event): void {
  if (defaultPrevented) return;
  for (const field of controlsOf(target as HTMLFormElement)) {
    if (field.type === "file") field.value = "";
    // The fields get their default values only after this event.
    else if (field.localName === "textarea" || isTextField(field))
      void Promise.resolve(field as TextField).then(forgetTypedText);
  }
}

/** A browser validates and sends only the files that are really in an input. */
function handFilesToBrowser(event: Event): void {
  const field = event.composedPath()[0] as HTMLInputElement;
  if (!Object.hasOwn(field, "files")) return;
  const transfer = new DataTransfer();
  for (const file of field.files ?? []) transfer.items.add(file);
  // This takes user-event's files off the input.
  field.value = "";
  field.files = transfer.files;
}
