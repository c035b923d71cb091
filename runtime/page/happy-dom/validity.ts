import { undoAll, patchAccessor } from "../../patch.ts";
import { disabledBy } from "../../dom/disabled.ts";

const DATES_AND_TIMES = new Set(["date", "datetime-local", "month", "time", "week"]);

/** happy-dom's `ValidityState` names its control. */
interface Validity {
  element: HTMLInputElement;
}

/** Corrects where happy-dom judges a field otherwise than HTML does. Returns a function that undoes it. */
export function correctValidity(): () => void {
  if (typeof ValidityState === "undefined") return () => {};
  const isValid = Object.getOwnPropertyDescriptor(ValidityState.prototype, "valid")?.get;
  // It also checks the fields of a disabled fieldset.
  function valid(this: Validity): boolean {
    return isValid?.call(this) !== false || disabledBy(this.element) !== undefined;
  }
  return undoAll(
    Object.entries({ patternMismatch, rangeOverflow, rangeUnderflow, stepMismatch, valid }).map(
      ([name, get]) => patchAccessor(ValidityState.prototype, name, { get }),
    ),
  );
}

function rangeOverflow(this: Validity): boolean {
  return against(this.element, "max") > 0;
}

function rangeUnderflow(this: Validity): boolean {
  return against(this.element, "min") < 0;
}

/** Above 0 if the value is past the bound. happy-dom checks no dates or times, which sort as text. */
function against(field: HTMLInputElement, bound: "min" | "max"): number {
  const { type, value } = field;
  const limit = field.getAttribute(bound);
  if (!limit || !value) return 0;
  if (type === "number" || type === "range") return Number(value) - Number(limit);
  if (!DATES_AND_TIMES.has(type) || value === limit) return 0;
  return value > limit ? 1 : -1;
}

/** happy-dom takes a remainder, by which 0.07 is no multiple of 0.01, and counts from 0. */
function stepMismatch(this: Validity): boolean {
  const { element } = this;
  const read = (name: string): number => parseFloat(element.getAttribute(name) ?? "");
  if (element.type !== "number" || element.getAttribute("step") === "any") return false;
  const base = [read("min"), read("value"), 0].find(Number.isFinite)!;
  const steps = (parseFloat(element.value) - base) / (read("step") > 0 ? read("step") : 1);
  return Math.abs(steps - Math.round(steps)) > 1e-7;
}

/** happy-dom takes the first match, by which "ab" does not fit `a|ab`. */
function patternMismatch(this: Validity): boolean {
  const { element } = this;
  const pattern = element.localName === "input" ? element.getAttribute("pattern") : null;
  if (pattern === null || element.value === "") return false;
  try {
    return !new RegExp(`^(?:${pattern})$`, "v").test(element.value);
  } catch {
    // A browser ignores a pattern that does not compile.
    return false;
  }
}
