import { isSimulated } from "../dom/simulated.ts";
import { notYet, type NotYet } from "../session/wait.ts";
import { describeElement } from "./candidates.ts";
import { withPlainStyles } from "../dom/plain-styles.ts";
import { focusedElement, lineage } from "../dom/tree.ts";
import { disabledBy } from "../dom/disabled.ts";
import { isHiddenByHtml, isInert, isUnreachable } from "../dom/visibility.ts";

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
 * Whether HTML or an inline style hides an element. Style sheets do not count, because they may show
 * it on `:hover`. A hidden control is still in reach through a label that is shown.
 */
export function hiddenFromPointer(element: Element): NotYet | undefined {
  const because = (reason: string): NotYet =>
    notYet(() => `The pointer cannot reach ${describeElement(element)}, because it is ${reason}.`);
  if (isInert(element)) return because("inert");
  const isHidden = (each: Element): boolean => isHiddenByHtml(each) || isHiddenInline(each);
  const labels = (): Element[] => [...((element as HTMLInputElement).labels ?? [])];
  return isHidden(element) && labels().every(isHidden) ? because("hidden") : undefined;
}

function isHiddenInline(element: Element): boolean {
  const styled = [...lineage(element)].filter((each) =>
    each.hasAttribute("style"),
  ) as HTMLElement[];
  const nearest = styled.find(({ style }) => style.visibility && style.visibility !== "inherit");
  const hides = (each: HTMLElement): boolean =>
    each.style.display === "none" || (each === nearest && each.style.visibility !== "visible");
  return styled.some((each) => hides(each) && !isMisplacedPopup(each));
}

/** Without layout, a popup may hide itself as out of view, although its button says that it is open. */
function isMisplacedPopup(popup: Element): boolean {
  if (!isSimulated()) return false;
  const openers = document.querySelectorAll('[aria-expanded="true"][aria-controls]');
  return [...openers].some(
    (opener) =>
      opener.matches('[aria-haspopup], [role="combobox"]') &&
      [popup, ...popup.querySelectorAll("[id]")].some(
        ({ id }) => id === opener.getAttribute("aria-controls"),
      ),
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

/** A script can focus such an element too, and its component would then fail only in a browser. */
export function wronglyFocused(): NotYet | undefined {
  const focused = focusedElement();
  if (!isSimulated() || focused === document.body) return undefined;
  if (focused.matches(FOCUSABLE) && !isHiddenByHtml(focused)) return undefined;
  return unfocusable(focused);
}
