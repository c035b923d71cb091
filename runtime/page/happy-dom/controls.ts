import { undoAll, patch, patchAccessor } from "../../patch.ts";

type UpdateSelection = (this: HTMLSelectElement, chosen?: HTMLOptionElement | null) => void;

/** Corrects where happy-dom's forms hold other values than a browser's. Returns a function that undoes it. */
export function correctControls(): () => void {
  return undoAll([keepLastChoice(), listChoicesAfresh(), reflectDefaultChoice(), keepOutputs()]);
}

/** happy-dom keeps the list from the first time that it was read. */
function listChoicesAfresh(): () => void {
  return patchAccessor(HTMLSelectElement.prototype, "selectedOptions", {
    get(this: HTMLSelectElement) {
      const chosen = [...this.options].filter((option) => option.selected);
      return Object.defineProperty(chosen, "item", { value: (at: number) => chosen[at] ?? null });
    },
  });
}

/** React marks the option that a form is reset to through this property, which happy-dom lacks. */
function reflectDefaultChoice(): () => void {
  if ("defaultSelected" in HTMLOptionElement.prototype) return () => {};
  return patchAccessor(HTMLOptionElement.prototype, "defaultSelected", {
    get(this: Element) {
      return this.hasAttribute("selected");
    },
    set(this: Element, isDefault: boolean) {
      this.toggleAttribute("selected", isDefault);
    },
  });
}

/** When an option marked `selected` is inserted, happy-dom chooses the second one instead. */
function keepLastChoice(): () => void {
  const { prototype } = HTMLSelectElement;
  const key = Object.getOwnPropertySymbols(prototype).find(
    ({ description }) => description === "updateSelectedness",
  );
  if (!key) return () => {};
  const update = Reflect.get(prototype, key) as UpdateSelection;
  const corrected: UpdateSelection = function (chosen) {
    if (chosen || this.hasAttribute("multiple")) return update.call(this, chosen);
    const selected = [...this.querySelectorAll("option")].filter((option) => option.selected);
    update.call(this, selected.length > 1 ? selected.at(-1) : chosen);
  };
  return patch(prototype, key, corrected);
}

/** happy-dom empties each `<output>` of a form that is reset, as React's is after an action. */
function keepOutputs(): () => void {
  const { prototype } = HTMLFormElement;
  const { reset } = prototype;
  return patch(prototype, "reset", function (this: HTMLFormElement) {
    const outputs = [...this.querySelectorAll("output")].filter((output) => !output.defaultValue);
    for (const output of outputs) output.defaultValue = output.textContent;
    reset.call(this);
    for (const output of outputs) output.defaultValue = "";
  });
}
