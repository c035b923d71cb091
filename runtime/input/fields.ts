import { testingLibrary } from "../libraries/testing-library.ts";
import { words } from "../shared/markup/elements.ts";

const { fireEvent } = testingLibrary;

const WITHOUT_CARET = words("button checkbox color file hidden image radio range reset submit");

export function isTextField(element: Element): boolean {
  return element.localName === "input" && !WITHOUT_CARET.has((element as HTMLInputElement).type);
}

/** Gives a control a value at once, with the events that a browser then sends. */
export function setValue(field: HTMLInputElement | HTMLSelectElement, value: string): void {
  fireEvent.input(field, { target: { value } });
  fireEvent.change(field);
}
