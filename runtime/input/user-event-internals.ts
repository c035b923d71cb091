// All that we use of user-event beyond its public API. test/runtime/page/internals.test.tsx fails
// when a part of it changes.
import type { UserEvent } from "@testing-library/user-event";
import { testingLibrary } from "../libraries/testing-library.ts";
import { patch } from "../patch.ts";

const internals = testingLibrary.userEventModules;

/** Makes a `DataTransfer`, also in jsdom, which has no such class. */
export const { createDataTransfer } = internals;

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The user-event session that has sent an event. Its methods do not wait for the page to settle. */
export interface Sender extends Pick<UserEvent, "copy" | "cut" | "paste"> {
  dispatchUIEvent(target: Element, type: "change" | "click"): boolean;
}

/** What happens after an event, unless a listener prevents it. Without one, the DOM decides. */
export type DefaultAction = (() => unknown) | undefined;

/**
 * Lets `choose` say what each event of a type does. It is also given user-event's own choice.
 * Returns a function that undoes it.
 */
export function chooseDefaultActions<E extends Event>(
  type: "click" | "keydown" | "keypress",
  choose: (event: E, target: HTMLElement, usual: DefaultAction, sender: Sender) => DefaultAction,
): () => void {
  const usual = internals.behavior[type] as (...args: unknown[]) => DefaultAction;
  return patch(internals.behavior, type, (event: E, target: HTMLElement, sender: Sender) =>
    choose(event, target, usual(event, target, sender), sender),
  );
}

/** The text that a field shows and what is selected in it. A number field tells neither by itself. */
export function editingStateOf(field: TextField): { text: string; anchor: number; caret: number } {
  const { anchorOffset, focusOffset } = internals.getUISelection(field);
  return { text: internals.getUIValue(field), anchor: anchorOffset, caret: focusOffset };
}

export function select(field: TextField, anchorOffset: number, focusOffset: number): void {
  internals.setUISelection(field, { anchorOffset, focusOffset });
}

/** Tells whether typing has changed a field since its last `change` event, and starts afresh. */
export function takePendingChange(field: TextField): boolean {
  const initial = internals.getInitialValue(field);
  internals.clearInitialValue(field);
  return initial !== undefined && initial !== field.value;
}

/** Makes user-event go on from the end of a field's value, in place of the text that it has typed there. */
export function forgetTypedText(field: TextField): void {
  internals.setUIValueClean(field);
  select(field, field.value.length, field.value.length);
  internals.clearInitialValue(field);
}

const PREPARED = "Node prepared with document state workarounds";
const DISPLAYED = ["Displayed value in UI", "Displayed selection in UI"];

const sharedSetters = new WeakSet<object>();

/**
 * Lets the project's own user-event type into the same field as ours. Each copy wraps the field's
 * `value`, and knows its own typing by a private symbol. Another copy would take that typing for a
 * script's write, and React would then see no change.
 */
export function shareWithOtherCopies(field: EventTarget): void {
  if (marksOf(field, [PREPARED]).length < 2) return;
  const descriptor = Object.getOwnPropertyDescriptor(field, "value");
  const write = descriptor?.set;
  if (!write || sharedSetters.has(write)) return;

  const set = (value: unknown): void => {
    if (!(value instanceof String)) return write.call(field, value);
    // What the other copy believes the field to show is now out of date.
    for (const mark of marksOf(field, DISPLAYED)) {
      if (!(mark in value)) Reflect.deleteProperty(field, mark);
    }
    // This object claims to have every copy's symbol.
    write.call(field, new Proxy({ toString: () => String(value) }, { has: () => true }));
  };
  sharedSetters.add(set);
  Object.defineProperty(field, "value", { ...descriptor, set });
}

function marksOf(field: object, descriptions: readonly string[]): symbol[] {
  return Object.getOwnPropertySymbols(field).filter(({ description = "" }) =>
    descriptions.includes(description),
  );
}
