import { INTERACTIVE } from "../../page/forms/controls.ts";
import { undoAll } from "../../patch.ts";
import { chooseDefaultActions, type DefaultAction } from "../user-event-internals.ts";
import { clipboardAction } from "./clipboard.ts";
import { editingAction } from "./editing.ts";
import { submitAction } from "./implicit-submission.ts";
import { steppingAction } from "./stepping.ts";
import { tabAction } from "./tab-order.ts";

/**
 * Gives clicks and keys the default actions that user-event lacks or has wrong. An action that is
 * asynchronous is handed to `waitFor`. Returns a function that undoes it.
 */
export function correctDefaultActions(waitFor: (action: Promise<unknown>) => void): () => void {
  return undoAll([
    chooseDefaultActions("click", (_, target, usual) => clickAction(target, usual)),
    chooseDefaultActions<KeyboardEvent>("keydown", (event, target, usual, sender) => {
      if (event.key === "Tab") return tabAction(usual);
      if (target.localName === "summary" && (event.key === "Enter" || event.key === " ")) {
        return () => sender.dispatchUIEvent(target, "click");
      }
      const action =
        steppingAction(event, target) ??
        clipboardAction(event, target, sender) ??
        editingAction(event, target, usual);
      return action && (() => waitFor(Promise.resolve(action())));
    }),
    chooseDefaultActions<KeyboardEvent>(
      "keypress",
      (event, target, usual, sender) => submitAction(event, target, sender) ?? usual,
    ),
  ]);
}

/** user-event passes a click on to a label's control even from a link inside that label. */
function clickAction(target: Element, usual: DefaultAction): DefaultAction {
  const innermost = target.closest(INTERACTIVE);
  return innermost?.matches("label, input") ? usual : undefined;
}
