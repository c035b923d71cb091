// What HTML says about the relations between controls, forms and labels.
import { words } from "../../shared/markup/elements.ts";

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A click on one of these does not also act on a label or a summary around it. */
export const INTERACTIVE =
  "a[href], area[href], button, details, input, label, select, summary, textarea";

const BUTTON_TYPES = words("button image reset submit");

export function isButton(control: Element): boolean {
  return control.matches("button, input") && BUTTON_TYPES.has((control as HTMLInputElement).type);
}

export function isSubmitButton(control: Element): boolean {
  return isButton(control) && /^(?:submit|image)$/.test((control as HTMLInputElement).type);
}

/** The form that a control belongs to. happy-dom prefers the one around it to the one that it names. */
export function formOf(control: Element): HTMLFormElement | null {
  const id = control.getAttribute("form");
  if (id === null || !control.isConnected) return control.closest("form");
  const named = (control.getRootNode() as Document).getElementById(id);
  return named?.localName === "form" ? (named as HTMLFormElement) : null;
}

/** The fields and buttons of a form in document order. Unlike `elements`, it has image buttons. */
export function controlsOf(form: HTMLFormElement): Field[] {
  const root = (form.isConnected && form.hasAttribute("id") ? form.getRootNode() : form) as Element;
  const controls = root.querySelectorAll<Field>("button, input, select, textarea");
  // In a method of a form, happy-dom's `this` is not the object that the page knows the form by.
  return [...controls].filter((control) => formOf(control)?.attributes === form.attributes);
}

/** The radio buttons of which only one can be checked, including this one. */
export function groupOf(radio: HTMLInputElement): HTMLInputElement[] {
  if (!radio.name) return [radio];
  const inputs = [...(radio.getRootNode() as Element).querySelectorAll("input")];
  const isPeer = (other: HTMLInputElement): boolean =>
    other.type === "radio" && other.name === radio.name && formOf(other) === formOf(radio);
  return [...new Set([radio, ...inputs.filter(isPeer)])];
}

/** Returns a function that checks the radio button again that is checked now. */
export function rememberGroup(input: HTMLInputElement): () => void {
  const checked = input.type === "radio" && groupOf(input).find((radio) => radio.checked);
  return () => {
    // This goes around the setter that React puts on each input, as the click did.
    if (checked) Reflect.set(HTMLInputElement.prototype, "checked", true, checked);
  };
}
