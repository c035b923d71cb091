import { focusedElement } from "../../dom/tree.ts";
import { isHiddenByHtml } from "../../dom/visibility.ts";
import { dependOn, listen, patch, undoAll } from "../../patch.ts";
import { override } from "../override.ts";
import { isFocusable } from "./focus.ts";

/** The dialogs that were shown as modal, oldest first. */
const modals = new Set<HTMLDialogElement>();

/** The element that had the focus before each open dialog. */
const openers = new WeakMap<HTMLDialogElement, Element>();

/** The modal dialog that is in front, and keeps the keyboard from the rest of the page. */
export function topModal(): HTMLDialogElement | undefined {
  return [...modals].findLast(isModal);
}

export function isModal(element: Element): boolean {
  const dialog = element as HTMLDialogElement;
  return modals.has(dialog) && dialog.isConnected && dialog.hasAttribute("open");
}

/** Makes `<dialog>` open, close and move the focus. Returns a function that undoes it. */
export function correctDialogs(): () => void {
  const { prototype } = HTMLDialogElement;
  return undoAll([
    override(prototype, { show, showModal: show, close }),
    "returnValue" in prototype ? () => {} : patch(prototype, "returnValue", ""),
    // On the window, it comes after the page's own listeners.
    listen(window, "submit", closeOnSubmit),
  ]);
}

/** Lets Escape close the top modal dialog, which no DOM does for a key that a script sends. */
export function closeDialogsOnEscape(): () => void {
  const { prototype } = HTMLDialogElement;
  dependOn(() => modals.size);
  // A proxy keeps a project's spy recognisable.
  const noting = new Proxy(prototype.showModal, {
    apply(showModal, dialog: HTMLDialogElement) {
      modals.delete(dialog);
      modals.add(dialog);
      showModal.call(dialog);
    },
  });
  return undoAll([
    patch(prototype, "showModal", noting),
    listen(window, "keydown", onKeyDown, true),
    () => modals.clear(),
  ]);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.isTrusted) return;
  // The page's own listeners come first.
  void Promise.resolve().then(() => {
    const dialog = topModal();
    if (event.defaultPrevented || dialog?.getAttribute("closedby") === "none") return;
    if (dialog?.dispatchEvent(new Event("cancel", { cancelable: true }))) dialog.close();
  });
}

function show(this: HTMLDialogElement): void {
  if (this.hasAttribute("open")) return;
  this.setAttribute("open", "");
  openers.set(this, focusedElement());
  const candidates = [...this.querySelectorAll<HTMLElement>("*")].filter(
    (each) => isFocusable(each) && !isHiddenByHtml(each),
  );
  const preferred = candidates.find((each) => each.hasAttribute("autofocus"));
  (preferred ?? candidates.find((each) => each.getAttribute("tabindex") !== "-1") ?? this).focus();
}

function close(this: HTMLDialogElement, returnValue?: string): void {
  if (!this.hasAttribute("open")) return;
  this.removeAttribute("open");
  modals.delete(this);
  if (returnValue !== undefined) this.returnValue = returnValue;
  const focused = focusedElement() as HTMLElement;
  if (this.contains(focused)) focused.blur();
  (openers.get(this) as HTMLElement | undefined)?.focus();
  openers.delete(this);
  this.dispatchEvent(new Event("close"));
}

function closeOnSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const method = event.submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
  if (event.defaultPrevented || method?.toLowerCase() !== "dialog") return;
  event.preventDefault();
  form.closest("dialog")?.close(event.submitter?.getAttribute("value") ?? undefined);
}
