import { isSimulated } from "../dom/simulated.ts";
import { notYet, type NotYet } from "../session/wait.ts";
import { describeElement } from "./candidates.ts";
import { withPlainStyles } from "../dom/plain-styles.ts";
import { focusedElement, lineage } from "../dom/tree.ts";
import { disabledBy } from "../dom/disabled.ts";
import { isHiddenByHtml, isUnreachable } from "../dom/visibility.ts";

const FOCUSABLE =
  'a[href], area[href], button, input:not([type="hidden"]), select, textarea, summary, iframe, ' +
  'audio[controls], video[controls], dialog, [tabindex], [contenteditable]:not([contenteditable="false"])';

/** The control that a label stands for, or else the element itself. */
export function controlOf(element: Element): HTMLElement {
  const label = element.closest("label, a[href], button, input, select, textarea");
  return (label as Partial<HTMLLabelElement> | null)?.control ?? (element as HTMLElement);
}

export function disabled(element: Element): NotYet | undefined {
  const cause = disabledBy(controlOf(element));
  if (!cause) return undefined;
  const through = cause === element ? "" : ` through ${describeElement(cause)}`;
  return notYet(() => `${describeElement(element)} is disabled${through}.`);
}

/**
 * Hidden as HTML means it. Styles do not count: they may show it on `:hover`, and popovers hide
 * themselves where there is no layout. A hidden control is in reach through a label that is shown.
 */
export function hiddenFromPointer(element: Element): NotYet | undefined {
  if (!isHiddenByHtml(element)) return undefined;
  if (![...((element as HTMLInputElement).labels ?? [])].every(isHiddenByHtml)) return undefined;
  return notYet(
    () => `The pointer cannot reach ${describeElement(element)}, because it is hidden.`,
  );
}

export function ignoresPointer(element: Element): NotYet | undefined {
  if (withPlainStyles(() => pointerEventsOf(element)) !== "none") return undefined;
  return notYet(
    () =>
      `The pointer cannot reach ${describeElement(element)}, because it or an element around it has \`pointer-events: none\`.`,
  );
}

/** Not every simulated DOM inherits the property. */
function pointerEventsOf(element: Element): string | undefined {
  for (const ancestor of lineage(element)) {
    const { pointerEvents } = getComputedStyle(ancestor);
    if (!["", "inherit", "unset", undefined].includes(pointerEvents)) return pointerEvents;
  }
  return undefined;
}

/** What takes the focus for an element: a label's control, or the button or link around a text. */
export function focusTargetOf(element: Element): HTMLElement | undefined {
  const control = controlOf(element);
  if (control.matches(FOCUSABLE) || control.shadowRoot?.delegatesFocus) return control;
  return control.closest<HTMLElement>("a[href], button, summary") ?? undefined;
}

/** Simulated DOMs give the focus to elements that a browser would refuse it. */
export function unfocusable(element: Element): NotYet | undefined {
  const target = focusTargetOf(element);
  const because = (reason: string): NotYet =>
    notYet(() => `${describeElement(element)} cannot take the focus: ${reason}.`);
  if (!target) return because("it is no control or link, and has no `tabindex`");
  return withPlainStyles(() => isUnreachable(target))
    ? because("it is hidden or inert")
    : undefined;
}

/** A script can do the same, and its component would then fail in a browser alone. */
export function wronglyFocused(): NotYet | undefined {
  const focused = focusedElement();
  if (!isSimulated() || focused === document.body) return undefined;
  if (focused.matches(FOCUSABLE) && !isHiddenByHtml(focused)) return undefined;
  return unfocusable(focused);
}
