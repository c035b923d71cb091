// The keys that change the value of a number field, a range or a select.
import { disabledBy } from "../../dom/disabled.ts";
import { testingLibrary } from "../../libraries/testing-library.ts";
import { scaleOf, valueAfterSteps } from "../../page/forms/numbers.ts";
import { setValue } from "../fields.ts";
import { forgetTypedText, type DefaultAction } from "../user-event-internals.ts";

const ALL_THE_WAY = Number.MAX_SAFE_INTEGER;

/** By how many steps each key moves a value or a choice. */
const NUMBER_KEYS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };
const ACROSS = { ArrowRight: 1, ArrowLeft: -1, End: ALL_THE_WAY, Home: -ALL_THE_WAY };
const RANGE_KEYS: Record<string, number> = { ...NUMBER_KEYS, ...ACROSS };
const SELECT_KEYS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, ...ACROSS };
const PAGE_KEYS: Record<string, number> = { PageUp: 1, PageDown: -1 };

/** The letters that were typed into each select since it got another key or a choice from elsewhere. */
const searches = new WeakMap<Element, { letters: string; index: number }>();

export function steppingAction(event: KeyboardEvent, target: Element): DefaultAction {
  const { key } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (target.localName === "select") return choosingAction(target as HTMLSelectElement, key);
  const field = target as HTMLInputElement;
  const steps = field.localName === "input" && !field.readOnly && stepsFor(field, key);
  if (!steps) return undefined;
  return () => {
    const value = valueAfterSteps(field, steps);
    if (value === field.value) return;
    change(field, value);
    if (field.type === "number") forgetTypedText(field);
  };
}

function stepsFor(field: HTMLInputElement, key: string): number | undefined {
  if (field.type === "number") return NUMBER_KEYS[key];
  if (field.type !== "range") return undefined;
  if (!PAGE_KEYS[key]) return RANGE_KEYS[key];
  // A page is a tenth of the range.
  const { min, max, step } = scaleOf(field)!;
  return PAGE_KEYS[key] * (step ? Math.max(1, Math.round((max - min) / 10 / step)) : 10);
}

function choosingAction(select: HTMLSelectElement, key: string): DefaultAction {
  const steps = SELECT_KEYS[key];
  if (select.multiple || (!steps && !/^\S$/.test(key))) return undefined;
  return () => {
    const option = steps ? optionAfterSteps(select, steps) : optionStartingWith(select, key);
    if (option && option.value !== select.value) change(select, option.value);
  };
}

function optionAfterSteps(select: HTMLSelectElement, steps: number): HTMLOptionElement | undefined {
  const [options, at] = [[...select.options], select.selectedIndex];
  const ahead = steps > 0 ? options.slice(at + 1) : options.slice(0, Math.max(0, at)).reverse();
  const enabled = ahead.filter((option) => !disabledBy(option));
  return enabled[Math.abs(steps) - 1] ?? enabled.at(-1);
}

/** Letters in a row spell the start of a label. One letter, repeated, goes through those that start with it. */
function optionStartingWith(select: HTMLSelectElement, key: string): HTMLOptionElement | undefined {
  const [options, at] = [[...select.options], select.selectedIndex];
  const earlier = searches.get(select);
  const letters = (earlier?.index === at ? earlier.letters : "") + key.toLowerCase();
  const isOneLetter = new Set(letters).size === 1;
  const from = isOneLetter ? at + 1 : Math.max(0, at);
  const start = isOneLetter ? letters[0]! : letters;
  const found = [...options.slice(from), ...options.slice(0, from)].find(
    (option) => !disabledBy(option) && option.text.trim().toLowerCase().startsWith(start),
  );
  searches.set(select, {
    letters: found ? letters : "",
    index: found ? options.indexOf(found) : at,
  });
  return found;
}

function change(field: HTMLInputElement | HTMLSelectElement, value: string): void {
  // Both events are sent at once, or a controlled select would go back to its value in between.
  testingLibrary.getConfig().eventWrapper(() => setValue(field, value));
}
