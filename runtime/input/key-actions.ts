import { testingLibrary } from "../libraries/testing-library.ts";
import { isTextField, setValue } from "./fields.ts";

const { fireEvent, getConfig } = testingLibrary;

const TYPES = ["keydown", "keypress"] as const;

/** By how many steps each key moves a value. */
const VERTICAL: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };
const SLIDING: Record<string, number> = {
  ...VERTICAL,
  ArrowRight: 1,
  ArrowLeft: -1,
  End: Number.MAX_SAFE_INTEGER,
  Home: -Number.MAX_SAFE_INTEGER,
};

interface KeyActions {
  /** To be called after each event. */
  afterEvent(): void;
  stop(): void;
}

/** Adds the default actions of keys that user-event lacks. */
export function addKeyActions(): KeyActions {
  let pressed: { event: KeyboardEvent; target: HTMLElement } | undefined;
  const note = (event: KeyboardEvent): void => {
    const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey;
    if (isPlain) pressed = { event, target: event.composedPath()[0] as HTMLElement };
  };
  for (const type of TYPES) window.addEventListener(type, note, true);
  return {
    afterEvent() {
      const { event, target } = pressed ?? {};
      pressed = undefined;
      if (!event || !target || event.defaultPrevented) return;
      if (event.type === "keypress") return submitImplicitly(target, event);
      actOn(target, event.key);
      // user-event would go on to move a caret, and throw where there is none.
      if (
        ["End", "Home"].includes(event.key) &&
        target.localName === "input" &&
        !isTextField(target)
      )
        event.preventDefault();
    },
    stop: () => TYPES.forEach((type) => window.removeEventListener(type, note, true)),
  };
}

function actOn(target: HTMLElement, key: string): void {
  if (target.localName === "summary" && (key === "Enter" || key === " ")) fireEvent.click(target);
  if (target.localName === "input") stepValue(target as HTMLInputElement, key);
  if (target.localName === "select") stepChoice(target as HTMLSelectElement, key);
}

/** user-event looks for the submit button inside the form alone, and without one validates nothing. */
function submitImplicitly(target: HTMLElement, event: KeyboardEvent): void {
  const { form } = target as HTMLInputElement;
  if (event.key !== "Enter" || !form || !isTextField(target)) return;
  const controls = Array.from(form.elements) as HTMLInputElement[];
  const button = controls.find(({ type }) => type === "submit");
  if (button && form.contains(button)) return;
  if (!button && controls.filter(isTextField).length > 1) return;
  event.preventDefault();
  getConfig().eventWrapper(() => (button ? button.click() : form.requestSubmit()));
}

function stepValue(field: HTMLInputElement, key: string): void {
  const isRange = field.type === "range";
  const steps = isRange ? SLIDING[key] : field.type === "number" && VERTICAL[key];
  if (!steps || field.readOnly) return;
  const read = (text: string, otherwise: number): number =>
    Number.isFinite(parseFloat(text)) ? parseFloat(text) : otherwise;
  const moved = read(field.value, 0) + steps * read(field.step, 1);
  const min = read(field.min, isRange ? 0 : -Infinity);
  const max = read(field.max, isRange ? 100 : Infinity);
  // Fewer digits than a float has, so that 0.1 and 0.2 make 0.3.
  change(field, String(Number(Math.min(max, Math.max(min, moved)).toPrecision(15))));
  // user-event forgets what was typed only when a script sets the value.
  const { value } = field;
  field.value = value;
}

function stepChoice(select: HTMLSelectElement, key: string): void {
  if (select.multiple || !VERTICAL[key]) return;
  const { options, selectedIndex } = select;
  const after = [...options].slice(selectedIndex + 1);
  const before = [...options].slice(0, Math.max(0, selectedIndex)).reverse();
  const next = (key === "ArrowDown" ? after : before).find(
    (option) => !option.closest("option[disabled], optgroup[disabled]"),
  );
  if (next) change(select, next.value);
}

function change(field: HTMLInputElement | HTMLSelectElement, value: string): void {
  if (field.value === value) return;
  // Both at once, or a controlled select would go back to its value in between.
  getConfig().eventWrapper(() => setValue(field, value));
}
