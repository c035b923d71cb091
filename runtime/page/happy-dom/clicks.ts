// happy-dom acts on a click as it bubbles past, before a listener further out, such as React's, can
// prevent it. So its own default actions are switched off, and are done here after the last listener.
import { disabledBy } from "../../dom/disabled.ts";
import { lineage } from "../../dom/tree.ts";
import { ownWindow } from "../../libraries/happy-dom-internals.ts";
import { patch, undoAll } from "../../patch.ts";
import { formOf, groupOf, INTERACTIVE, isSubmitButton } from "../forms/controls.ts";

/** Gives clicks the default actions that they have in a browser. Returns a function that undoes it. */
export function correctClicks(): () => void {
  const { dispatchEvent } = Element.prototype;
  function dispatch(this: Element, event: Event): boolean {
    // happy-dom calls this again for each element on the event's path, then with a phase.
    if (event.eventPhase !== 0) return dispatchEvent.call(this, event);
    const send = (): boolean => dispatchEvent.call(this, event);
    if (event.type === "submit") forgetFormAsSubmitter(event as SubmitEvent);
    return event.type === "click" && event instanceof MouseEvent
      ? click(this, event, send)
      : send();
  }
  const acting = [
    Element,
    HTMLAnchorElement,
    HTMLButtonElement,
    HTMLDetailsElement,
    HTMLInputElement,
    HTMLLabelElement,
  ];
  return undoAll([
    ...acting.map(({ prototype }) => patch(prototype, "dispatchEvent", dispatch)),
    // A form takes each method from its own class or from `EventTarget`, whichever has it first.
    patch(HTMLFormElement.prototype, "dispatchEvent", dispatch),
  ]);
}

/** If no button has sent a form, happy-dom names the form itself. */
function forgetFormAsSubmitter(event: SubmitEvent): void {
  if (event.submitter?.localName === "form") patch(event, "submitter", null);
}

function click(target: Element, event: Event, send: () => boolean): boolean {
  const isControl = target.matches("button, input");
  if (isControl && disabledBy(target)) return false;
  const { type } = target as HTMLInputElement;
  if (isControl && (type === "checkbox" || type === "radio")) {
    return check(target as HTMLInputElement, send);
  }
  // A listener may take the target out of the page.
  const path = event.bubbles ? [...lineage(target)] : [target];
  const innermost = target.closest(INTERACTIVE);
  if (!send()) return false;
  path.some((element) => activate(element, element === innermost));
  return true;
}

/** Listeners already see the new state. It is taken back if one of them prevents the click. */
function check(input: HTMLInputElement, send: () => boolean): boolean {
  const { checked, indeterminate } = input;
  const isRadio = input.type === "radio";
  const previous = isRadio ? groupOf(input).find((radio) => radio.checked) : undefined;
  // This goes around the setter that React puts on each input, which would hide the change from it.
  const write = (field: Element, state: boolean): boolean =>
    Reflect.set(HTMLInputElement.prototype, "checked", state, field);

  write(input, isRadio || !checked);
  input.indeterminate &&= isRadio;
  if (!send()) {
    write(input, checked);
    if (previous) write(previous, true);
    input.indeterminate = indeterminate;
    return false;
  }
  if (input.isConnected && previous !== input) {
    input.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }
  return true;
}

/** Does what a click does to one element on its path, and tells whether that uses the click up. */
function activate(element: Element, isInnermost: boolean): boolean {
  switch (element.localName) {
    case "a":
      return follow(element as HTMLAnchorElement);
    case "button":
    case "input":
      return press(element as HTMLButtonElement);
    case "label":
      return isInnermost && forward(element as HTMLLabelElement);
    case "summary":
      return isInnermost && toggle(element);
    default:
      return false;
  }
}

function follow(link: HTMLAnchorElement): boolean {
  if (!link.href) return false;
  if (!link.hasAttribute("download")) ownWindow(link)?.open(link.href, link.target || "_self");
  return true;
}

function press(button: HTMLButtonElement): boolean {
  const form = button.isConnected && !disabledBy(button) && formOf(button);
  if (!form) return false;
  if (button.type === "reset") form.reset();
  else if (isSubmitButton(button)) form.requestSubmit(button);
  else return false;
  return true;
}

function forward({ control }: HTMLLabelElement): boolean {
  if (!control || disabledBy(control)) return false;
  control.focus();
  control.click();
  return true;
}

function toggle(summary: Element): boolean {
  const details = summary.parentElement;
  const first = [...(details?.children ?? [])].find(({ localName }) => localName === "summary");
  if (details?.localName !== "details" || first !== summary) return false;
  details.toggleAttribute("open");
  return true;
}
