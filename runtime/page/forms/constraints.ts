// HTML's rules for each flag of a field's `validity`.
import { disabledBy } from "../../dom/disabled.ts";
import { words } from "../../shared/markup/elements.ts";
import { groupOf, isButton, isSubmitButton, type Field } from "./controls.ts";
import { scaleOf, stepsTo } from "./numbers.ts";
import { holdsUnreadableText, wasTyped } from "./typing.ts";

/** Each rule tests the field's type first, so a select or a textarea may stand for an input. */
export type Rule = (field: HTMLInputElement) => boolean;

const ONE_LINE_TEXT = words("email password search tel text url");
const HOST_LABEL = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
const EMAIL = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${HOST_LABEL}(?:\\.${HOST_LABEL})*$`, "i");

/** The rules for what a user has typed, which a browser needs too. */
export const TYPING_RULES = {
  badInput: (field) => field.type === "number" && holdsUnreadableText(field),
  tooLong: (field) => isTypedText(field) && field.value.length > limitOf(field, "maxlength"),
  tooShort: (field) => isTypedText(field) && field.value.length < limitOf(field, "minlength"),
} satisfies Record<string, Rule>;

export const RULES = {
  ...TYPING_RULES,
  patternMismatch,
  rangeOverflow: (field) => isOutOfRange(field, "max"),
  rangeUnderflow: (field) => isOutOfRange(field, "min"),
  stepMismatch,
  typeMismatch,
  valueMissing,
} satisfies Record<string, Rule>;

/** Whether a control takes part in the validation of its form. */
export function willValidate(control: Field): boolean {
  if (isButton(control) ? !isSubmitButton(control) : control.type === "hidden") return false;
  return !(control as HTMLInputElement).readOnly && !disabledBy(control);
}

function isTypedText(field: HTMLInputElement): boolean {
  const takesText = ONE_LINE_TEXT.has(field.type) || field.localName === "textarea";
  return takesText && field.value !== "" && wasTyped(field);
}

/** It is NaN without a limit, which no length is above or below. */
function limitOf(field: Element, name: string): number {
  return Number(/^\d+/.exec(field.getAttribute(name) ?? "")?.[0]);
}

function valuesOf({ type, multiple, value }: HTMLInputElement): string[] {
  if (value === "") return [];
  return type === "email" && multiple ? value.split(",") : [value];
}

function patternMismatch(field: HTMLInputElement): boolean {
  const pattern = ONE_LINE_TEXT.has(field.type) ? field.getAttribute("pattern") : null;
  try {
    const whole = pattern === null ? undefined : new RegExp(`^(?:${pattern})$`, "v");
    return valuesOf(field).some((value) => whole?.test(value) === false);
  } catch {
    // A browser ignores a pattern that does not compile.
    return false;
  }
}

function typeMismatch(field: HTMLInputElement): boolean {
  if (field.type === "email") return valuesOf(field).some((value) => !EMAIL.test(value));
  return field.type === "url" && field.value !== "" && !URL.canParse(field.value);
}

function isOutOfRange(field: HTMLInputElement, limit: "min" | "max"): boolean {
  const scale = scaleOf(field);
  if (!scale) return false;
  const amount = scale.parse(field.value);
  const [isBelow, isAbove] = [amount < scale.min, amount > scale.max];
  // The times from 22:00 to 06:00 run over midnight.
  if (field.type === "time" && scale.min > scale.max) return isBelow && isAbove;
  return limit === "min" ? isBelow : isAbove;
}

function stepMismatch(field: HTMLInputElement): boolean {
  const scale = scaleOf(field);
  return scale !== undefined && Math.abs(stepsTo(scale.parse(field.value), scale) % 1) > 0;
}

function valueMissing(field: HTMLInputElement): boolean {
  if (field.type === "radio") {
    const group = groupOf(field);
    return group.some(({ required }) => required) && !group.some(({ checked }) => checked);
  }
  if (!field.required || !willValidate(field)) return false;
  if (field.localName === "select") return lacksChoice(field as Field as HTMLSelectElement);
  if (field.type === "file") return !field.files?.length;
  return field.type === "checkbox" ? !field.checked : field.value === "";
}

/** An empty first option of a drop-down list is its placeholder. */
function lacksChoice(select: HTMLSelectElement): boolean {
  const [first] = select.options;
  const hasPlaceholder = !select.multiple && !(limitOf(select, "size") > 1) && first?.value === "";
  const placeholder = hasPlaceholder && first.parentElement?.localName === "select" && first;
  return ![...select.options].some((option) => option.selected && option !== placeholder);
}
