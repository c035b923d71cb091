// What a form control shows when its markup does not say.
import { hasEditableValue } from "../../shared/markup/elements.ts";
import { textOf, tokensOf, valueOf, type NormalElement } from "./normal-tree.ts";

/** The `value` of a select with these options chosen. */
export function choiceText(values: string[]): string {
  return values.length === 1 ? values[0]! : JSON.stringify(values.toSorted());
}

/**
 * Fills in a control's implied value and a select's default choice.
 * @param choose Whether `selected` is compared at all.
 */
export function settleFormState(
  element: NormalElement,
  side: "expected" | "actual",
  choose: boolean,
): void {
  if (element.namespace !== "html") return;
  if (element.name === "input") {
    if (side === "actual") element.impliedValue = defaultValue(element);
  } else if (element.name === "textarea") {
    if (side === "actual") element.impliedValue = innerText(element);
    else if (element.attributes.has("value") && element.content.length === 0) {
      element.directives.ignoreChildren = true;
    }
  } else if (element.name === "select" && choose) {
    const options = optionsOf(element);
    if (side === "actual") settleActualSelect(element, options);
    else settleExpectedSelect(element, options);
  }
}

/** The value of an `<input>` that has no `value` attribute. */
export function defaultValue(input: NormalElement): string | undefined {
  const type = valueOf(input, "type")?.toLowerCase() ?? "text";
  if (type === "color") return "#000000";
  if (type !== "range") return hasEditableValue(type) ? "" : undefined;
  const number = (name: string, otherwise: number): number => {
    const parsed = Number.parseFloat(valueOf(input, name) ?? "");
    return Number.isNaN(parsed) ? otherwise : parsed;
  };
  const min = number("min", 0);
  const half = Math.max(0, number("max", 100) - min) / 2;
  const step = valueOf(input, "step") === "any" ? 0 : number("step", 1);
  const middle = min + (step > 0 ? Math.round(half / step) * step : half);
  return String(Number(middle.toPrecision(12)));
}

interface Option {
  element: NormalElement;
  disabled: boolean;
}

function settleExpectedSelect(select: NormalElement, options: Option[]): void {
  const byValue = select.attributes.has("value");
  if (!byValue && !options.some(({ element }) => element.attributes.get("selected")?.ignore)) {
    chooseDefault(select, options);
    return;
  }
  for (const { element } of options) {
    if (!element.attributes.has("selected")) element.attributes.set("selected", { ignore: true });
  }
}

function settleActualSelect(select: NormalElement, options: Option[]): void {
  const value = valueOf(select, "value");
  select.attributes.delete("value");
  if (value === undefined) {
    chooseDefault(select, options);
  } else if (!options.some(isSelected)) {
    const named = options.find(({ element }) => optionValue(element) === value);
    named?.element.attributes.set("selected", { value: "" });
  }
  const chosen = options.filter(isSelected).map(({ element }) => optionValue(element));
  select.impliedValue = chosen.length === 0 && !isMultiple(select) ? "" : choiceText(chosen);
}

/** A drop-down with no choice shows its first enabled option. */
export function defaultOption(select: NormalElement): NormalElement | undefined {
  if (isMultiple(select) || Number(valueOf(select, "size")) > 1) return undefined;
  return optionsOf(select).find(({ disabled }) => !disabled)?.element;
}

function chooseDefault(select: NormalElement, options: Option[]): void {
  const first = !options.some(isSelected) && defaultOption(select);
  if (first && !first.attributes.has("selected") && !first.directives.partial) {
    first.attributes.set("selected", { value: "" });
  }
}

function optionsOf(parent: NormalElement, disabled = false): Option[] {
  return parent.content.flatMap((element) => {
    if (element.type === "text") return [];
    const off = disabled || valueOf(element, "disabled") !== undefined;
    return element.name === "option" ? [{ element, disabled: off }] : optionsOf(element, off);
  });
}

function isMultiple(select: NormalElement): boolean {
  return valueOf(select, "multiple") !== undefined;
}

function isSelected({ element }: Option): boolean {
  return valueOf(element, "selected") !== undefined;
}

function optionValue(option: NormalElement): string {
  return valueOf(option, "value") ?? tokensOf(innerText(option)).join(" ");
}

function innerText({ content }: NormalElement): string {
  return content.map((node) => (node.type === "text" ? textOf(node) : innerText(node))).join("");
}
