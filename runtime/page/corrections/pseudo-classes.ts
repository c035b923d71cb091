import { disabledBy } from "../../dom/disabled.ts";
import { controlsOf, type Field } from "../forms/controls.ts";
import { willValidate } from "../forms/constraints.ts";
import { isInvalid } from "../forms/validity.ts";
import { override } from "../override.ts";
import { isModal } from "./dialog.ts";
import { isOpenPopover } from "./popover.ts";

const CONTROLS = "button, input, select, textarea";

const PSEUDO_CLASSES: Record<string, (element: Element) => boolean> = {
  disabled: (element) =>
    element.matches(`${CONTROLS}, optgroup, option`)
      ? disabledBy(element) !== undefined
      : element.hasAttribute("disabled"),
  invalid: (element) => validatedIn(element)?.some(isInvalid) === true,
  valid: (element) => validatedIn(element)?.some(isInvalid) === false,
  modal: isModal,
  "popover-open": isOpenPopover,
};

/** One selector, not a list, that ends in one of those pseudo-classes. */
const ENDS_IN_ONE = new RegExp(`^([^,]*):(${Object.keys(PSEUDO_CLASSES).join("|")})$`);

/**
 * Lets an element's queries see the states that the corrections keep, where a selector ends in
 * their pseudo-class. Returns a function that undoes it.
 */
export function addPseudoClasses(): () => void {
  const { matches, querySelector, querySelectorAll } = Element.prototype as {
    matches(selector: string): boolean;
    querySelector(selector: string): Element | null;
    querySelectorAll(selector: string): Iterable<Element>;
  };
  const findAll = (root: Element, selector: string): Element[] | undefined => {
    const [rest, test] = split(selector) ?? [];
    return test && [...querySelectorAll.call(root, rest!)].filter(test);
  };
  return override(Element.prototype, {
    matches(selector: string) {
      const [rest = selector, test] = split(selector) ?? [];
      return matches.call(this, rest) && (test?.(this) ?? true);
    },
    querySelector(selector: string) {
      const found = findAll(this, selector);
      return found ? (found[0] ?? null) : querySelector.call(this, selector);
    },
    querySelectorAll(selector: string) {
      return findAll(this, selector) ?? querySelectorAll.call(this, selector);
    },
  });
}

/** The selector without its last pseudo-class, and the test for that. */
function split(selector: string): [string, (element: Element) => boolean] | undefined {
  const match = ENDS_IN_ONE.exec(selector);
  if (!match) return undefined;
  return [match[1]!.replace(/(?<=^|[\s>+~])$/, "*"), PSEUDO_CLASSES[match[2]!]!];
}

/** The controls that decide whether an element is valid, if it can be valid at all. */
function validatedIn(element: Element): Field[] | undefined {
  if (element.localName === "form") return controlsOf(element as HTMLFormElement);
  if (element.localName === "fieldset") return [...element.querySelectorAll<Field>(CONTROLS)];
  const control = element as Field;
  return element.matches(CONTROLS) && willValidate(control) ? [control] : undefined;
}
