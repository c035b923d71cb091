import { inReverse, replace } from "../replace.ts";

/** Makes `<dialog>` open and close in a DOM where it cannot, as in jsdom. Returns the way back. */
export function addDialogs(): () => void {
  const prototype: Partial<HTMLDialogElement> | undefined = globalThis.HTMLDialogElement?.prototype;
  if (!prototype || prototype.close) return () => {};
  const methods = Object.entries({ show: showDialog, showModal: showDialog, close: closeDialog });
  // On the window, it comes after the page's own listeners.
  window.addEventListener("submit", closeOnSubmit);
  return inReverse([
    () => window.removeEventListener("submit", closeOnSubmit),
    ...methods.flatMap(([name, method]) =>
      name in prototype ? [] : [replace(prototype, name, method)],
    ),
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
