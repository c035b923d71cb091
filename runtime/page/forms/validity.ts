import { isSimulated } from "../../dom/simulated.ts";
import { listen, undoAll } from "../../patch.ts";
import { descriptorOf, override } from "../override.ts";
import { RULES, TYPING_RULES, willValidate, type Rule } from "./constraints.ts";
import { controlsOf, isSubmitButton, type Field } from "./controls.ts";
import { watchTyping } from "./typing.ts";

const FLAGS = [...Object.keys(RULES), "customError"] as (keyof ValidityState)[];

/** Makes fields and forms validate as they do for a real user. Returns a function that undoes it. */
export function correctValidity(): () => void {
  return undoAll([
    watchTyping(),
    ...[HTMLInputElement, HTMLSelectElement, HTMLTextAreaElement].map(({ prototype }) =>
      correctField(prototype),
    ),
    // happy-dom makes its message from `validity`. Other DOMs know nothing of the corrected flags.
    ...("happyDOM" in globalThis ? [] : [HTMLInputElement, HTMLTextAreaElement]).map(
      ({ prototype }) => correctMessage(prototype),
    ),
    override(HTMLFormElement.prototype, {
      checkValidity() {
        return validate(controlsOf(this));
      },
      reportValidity() {
        return validate(controlsOf(this), { focus: true });
      },
    }),
  ]);
}

/** Validates a form that is about to be sent, unless it or its button says not to. */
export function mayBeSent(form: HTMLFormElement, submitter?: HTMLElement | null): boolean {
  if (submitter && !isSubmitButton(submitter)) {
    throw new TypeError("The specified element is not a submit button.");
  }
  if (form.hasAttribute("novalidate") || submitter?.hasAttribute("formnovalidate")) return true;
  return validate(controlsOf(form), { focus: true });
}

/** Stops a browser from sending a form that only `TYPING_RULES` refuse. Returns a function that undoes it. */
export function stopInvalidSubmissions(): () => void {
  const stop = (event: SubmitEvent): void => {
    if (!event.isTrusted || mayBeSent(event.target as HTMLFormElement, event.submitter)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  return listen(window, "submit", stop, true);
}

export function isInvalid(control: Field): boolean {
  return willValidate(control) && !control.validity.valid;
}

function correctField(prototype: Field): () => void {
  const nativeValidity = descriptorOf(prototype, "validity").get!;
  return override(prototype, {
    get validity() {
      return validityOf(this, nativeValidity.call(this) as ValidityState);
    },
    checkValidity() {
      return validate([this]);
    },
    reportValidity() {
      return validate([this], { focus: true });
    },
  });
}

function correctMessage(prototype: Field): () => void {
  const nativeMessage = descriptorOf(prototype, "validationMessage").get!;
  return override(prototype, {
    get validationMessage() {
      if (!isInvalid(this)) return "";
      return (nativeMessage.call(this) as string) || "Constraints not satisfied";
    },
  });
}

/** A `ValidityState` that follows its field, as the DOM's own does. */
function validityOf(field: Field, native: ValidityState): ValidityState {
  const rules: Partial<Record<string, Rule>> = isSimulated() ? RULES : TYPING_RULES;
  const flag = (name: keyof ValidityState): boolean => {
    if (name === "valid") return !FLAGS.some(flag);
    const isBroken = rules[name]?.(field as HTMLInputElement);
    return isSimulated() ? (isBroken ?? native[name]) : isBroken || native[name];
  };
  const getters = [...FLAGS, "valid" as const].map((name) => [
    name,
    { enumerable: true, get: () => flag(name) },
  ]);
  return Object.create(Object.getPrototypeOf(native), Object.fromEntries(getters)) as ValidityState;
}

/** Fires `invalid` on each invalid control. The focus goes to the first whose event is not prevented. */
function validate(controls: Field[], { focus = false } = {}): boolean {
  const invalid = controls.filter(isInvalid);
  const unhandled = invalid.filter((control) =>
    control.dispatchEvent(new Event("invalid", { cancelable: true })),
  );
  if (focus) unhandled[0]?.focus();
  return invalid.length === 0;
}
