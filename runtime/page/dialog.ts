import { undoAll, patch } from "../patch.ts";

/** Makes `<dialog>` open and close in a DOM where it cannot, as in jsdom. Returns a function that undoes it. */
export function addDialogs(): () => void {
  const prototype: Partial<HTMLDialogElement> | undefined = globalThis.HTMLDialogElement?.prototype;
  if (!prototype || prototype.close) return () => {};
  const methods = Object.entries({ show: showDialog, showModal: showDialog, close: closeDialog });
  // On the window, it comes after the page's own listeners.
  window.addEventListener("submit", closeOnSubmit);
  return undoAll([
    () => window.removeEventListener("submit", closeOnSubmit),
    ...methods.flatMap(([name, method]) =>
      name in prototype ? [] : [patch(prototype, name, method)],
    ),
  ]);
}

/** Lets Escape close the latest modal dialog, which no DOM does for a key that a script sends. */
export function closeDialogsOnEscape(): () => void {
  const prototype: Partial<HTMLDialogElement> | undefined = globalThis.HTMLDialogElement?.prototype;
  if (!prototype?.showModal) return () => {};
  const modals: HTMLDialogElement[] = [];
  // A proxy keeps a project's spy recognisable.
  const noting = new Proxy(prototype.showModal, {
    apply(show, dialog: HTMLDialogElement) {
      modals.push(dialog);
      show.call(dialog);
    },
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || event.isTrusted) return;
    // After the page's own listeners.
    void Promise.resolve().then(() => {
      const dialog = modals.findLast((each) => each.isConnected && each.hasAttribute("open"));
      if (event.defaultPrevented || dialog?.getAttribute("closedby") === "none") return;
      if (dialog?.dispatchEvent(new Event("cancel", { cancelable: true }))) dialog.close();
    });
  };
  window.addEventListener("keydown", onKeyDown, true);
  return undoAll([
    patch(prototype, "showModal", noting),
    () => window.removeEventListener("keydown", onKeyDown, true),
  ]);
}

function showDialog(this: HTMLDialogElement): void {
  this.setAttribute("open", "");
}

function closeDialog(this: HTMLDialogElement, returnValue?: string): void {
  if (!this.hasAttribute("open")) return;
  this.removeAttribute("open");
  if (returnValue !== undefined) this.returnValue = returnValue;
  this.dispatchEvent(new Event("close"));
}

function closeOnSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const method = event.submitter?.getAttribute("formmethod") ?? form.getAttribute("method");
  if (event.defaultPrevented || method?.toLowerCase() !== "dialog") return;
  event.preventDefault();
  form.closest("dialog")?.close(event.submitter?.getAttribute("value") ?? undefined);
}
