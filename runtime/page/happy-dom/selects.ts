import { happyDomKey } from "../../libraries/happy-dom-internals.ts";
import { patch, undoAll } from "../../patch.ts";
import { override } from "../override.ts";

type UpdateSelection = (this: HTMLSelectElement, chosen?: HTMLOptionElement | null) => void;

/** Corrects which options happy-dom chooses, and their values. Returns a function that undoes it. */
export function correctSelects(): () => void {
  return undoAll([
    keepLastChoice(),
    override(HTMLSelectElement.prototype, {
      // happy-dom keeps the list from the first time that it was read.
      get selectedOptions() {
        const chosen = [...this.options].filter((option) => option.selected);
        return Object.defineProperty(chosen, "item", { value: (at: number) => chosen[at] ?? null });
      },
    }),
    override(HTMLOptionElement.prototype, {
      // React marks the option that a form is reset to through this property, which happy-dom lacks.
      get defaultSelected() {
        return this.hasAttribute("selected");
      },
      set defaultSelected(isDefault: boolean) {
        this.toggleAttribute("selected", isDefault);
      },
      get value() {
        const text = this.textContent.replace(/[\t\n\f\r ]+/g, " ").replace(/^ | $/g, "");
        return this.getAttribute("value") ?? text;
      },
    }),
  ]);
}

/** When an option marked `selected` is inserted, happy-dom chooses the second one instead. */
function keepLastChoice(): () => void {
  const { prototype } = HTMLSelectElement;
  const key = happyDomKey(prototype, "updateSelectedness");
  if (!key) return () => {};
  const update = Reflect.get(prototype, key) as UpdateSelection;
  const corrected: UpdateSelection = function (chosen) {
    if (chosen || this.hasAttribute("multiple")) return update.call(this, chosen);
    const selected = [...this.querySelectorAll("option")].filter((option) => option.selected);
    update.call(this, selected.length > 1 ? selected.at(-1) : chosen);
  };
  return patch(prototype, key, corrected);
}
