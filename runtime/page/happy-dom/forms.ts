import { disabledBy } from "../../dom/disabled.ts";
import { storeState } from "../../libraries/happy-dom-internals.ts";
import { undoAll } from "../../patch.ts";
import { controlsOf } from "../forms/controls.ts";
import { mayBeSent } from "../forms/validity.ts";
import { descriptorOf, override } from "../override.ts";

/** Corrects how happy-dom sends and resets a form, and finds labels. Returns a function that undoes it. */
export function correctForms(): () => void {
  const { requestSubmit } = HTMLFormElement.prototype;
  const control = descriptorOf(HTMLLabelElement.prototype, "control").get!;
  return undoAll([
    override(HTMLFormElement.prototype, {
      requestSubmit(submitter?: HTMLElement) {
        if (mayBeSent(this, submitter)) requestSubmit.call(this, submitter);
      },
      reset,
    }),
    override(HTMLLabelElement.prototype, {
      // If `for` names nothing, happy-dom falls back on a field inside the label.
      get control() {
        const found = control.call(this) as Element | null;
        const id = this.getAttribute("for");
        return id === null || found?.id === id ? found : null;
      },
    }),
    listOwnLabels(HTMLInputElement.prototype),
  ]);
}

/** happy-dom counts any label around an input, and one that also names the input twice. */
function listOwnLabels(prototype: Element): () => void {
  const labels = descriptorOf(prototype, "labels").get!;
  return override(prototype, {
    get labels() {
      const all = labels.call(this) as NodeListOf<HTMLLabelElement>;
      const own = [...new Set(all)].filter(
        ({ control }) => control?.attributes === this.attributes,
      );
      return own.length === all.length ? all : own;
    },
  });
}

/** happy-dom resets first and asks afterwards. It also empties each `<output>`. */
function reset(this: HTMLFormElement): void {
  if (!this.dispatchEvent(new Event("reset", { bubbles: true, cancelable: true }))) return;
  for (const control of controlsOf(this)) {
    if ("options" in control) {
      resetChoice(control);
    } else {
      storeState(control, "value", null);
      storeState(control, "checked", null);
      if (control.type === "file") control.value = "";
    }
  }
}

function resetChoice(select: HTMLSelectElement): void {
  const options = [...select.options];
  if (select.multiple) {
    for (const option of options) option.selected = option.hasAttribute("selected");
    return;
  }
  const marked = options.findLast((option) => option.hasAttribute("selected"));
  const chosen = marked ?? options.find((option) => !disabledBy(option));
  if (chosen) chosen.selected = true;
}
