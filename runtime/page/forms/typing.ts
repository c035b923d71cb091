// Some constraints apply only to what a user has typed. No DOM counts the steps' typing as that.
import { listen } from "../../patch.ts";

const edits = new WeakMap<EventTarget, { value: string; isInsertion: boolean }>();

/** Notes what is typed into each field. Returns a function that undoes it. */
export function watchTyping(): () => void {
  const note = (event: InputEvent): void => {
    const field = event.composedPath()[0] as HTMLInputElement;
    if (!event.inputType || event.isTrusted) return;
    edits.set(field, { value: field.value, isInsertion: event.inputType.startsWith("insert") });
  };
  return listen(window, "input", note, true);
}

export function forgetTyping(field: Element): void {
  edits.delete(field);
}

/** Whether a field's value is what a user left in it. */
export function wasTyped(field: Element & { value: string }): boolean {
  return edits.get(field)?.value === field.value;
}

/** Whether a user has typed text that gives the field no value, such as "-" in a number field. */
export function holdsUnreadableText(field: Element & { value: string }): boolean {
  return field.value === "" && wasTyped(field) && edits.get(field)!.isInsertion;
}
