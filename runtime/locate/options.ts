import { isSimulated } from "../dom/simulated.ts";
import { notYet, type NotYet } from "../session/wait.ts";
import { list } from "./candidates.ts";
import { disabled } from "./obstacles.ts";
import { loadQueries } from "./search.ts";
import { lineage } from "../dom/tree.ts";
import { isHiddenByHtml } from "../dom/visibility.ts";

/** One option of a select or a listbox. */
export interface Option {
  element: HTMLElement;
  label: string;
  value: string | null;
}

export function selectOptions(select: HTMLSelectElement): Option[] {
  return [...select.querySelectorAll("option")].map((element) => ({
    element,
    label: collapse(element.getAttribute("label") || element.textContent),
    value: element.value,
  }));
}

/** Gives a function that lists the visible options of a listbox, or of a combobox's popup. */
export async function listboxOptions(control: Element): Promise<() => Option[]> {
  const { namesByRole } = await loadQueries();
  return () => {
    const ids = ["aria-controls", "aria-owns"].flatMap(
      (name) => control.getAttribute(name)?.match(/\S+/g) ?? [],
    );
    // A combobox that does not name its popup has opened the one that is showing.
    const takesAny = ids.length === 0 && !control.matches('[role="listbox"]');
    const belongs = (option: Element): boolean =>
      takesAny
        ? option.localName !== "option"
        : [...lineage(option)].some((owner) => owner === control || ids.includes(owner.id));
    const own = (hidden: boolean): [Element, string][] =>
      [...namesByRole("option", { hidden })].filter(([element]) => belongs(element));
    const shown = own(false);
    // Without layout, a popover may hide itself as out of view while its combobox says it is open.
    const isMisplaced = shown.length === 0 && ids.length > 0 && isOpen(control) && isSimulated();
    const found = isMisplaced ? own(true).filter(([element]) => !isHiddenByHtml(element)) : shown;
    return found.map(([element, name]) => ({
      element: element as HTMLElement,
      label: name || (element.getAttribute("aria-label") ?? collapse(element.textContent)),
      value: element.getAttribute("data-value") ?? element.getAttribute("value"),
    }));
  };
}

export function isOpen(combobox: Element): boolean {
  return combobox.getAttribute("aria-expanded") === "true";
}

export function isSelected(option: Element): boolean {
  return option.matches('[aria-selected="true"], [aria-checked="true"]');
}

function collapse(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** The one option with this label or, if there is none, with this value. */
export function findOption(options: readonly Option[], text: string): HTMLElement | NotYet {
  const byLabel = options.filter(({ label }) => label === text);
  const found = byLabel.length ? byLabel : options.filter(({ value }) => value === text);
  const quoted = JSON.stringify(text);
  const [option] = found;
  if (!option) {
    const others = options.length ? `The options:${list(options, show)}` : "There are no options.";
    return notYet(() => `No option has the label or value ${quoted}. ${others}`);
  }
  if (found.length > 1) {
    return notYet(() => `${found.length} options match ${quoted}:${list(found, show)}`);
  }
  if (disabled(option.element) || option.element.getAttribute("aria-disabled") === "true") {
    return notYet(() => `The option ${quoted} is disabled.`);
  }
  return option.element;
}

function show({ label, value }: Option): string {
  const note = value === null || value === label ? "" : ` (value ${JSON.stringify(value)})`;
  return JSON.stringify(label) + note;
}
