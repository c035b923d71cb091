import type { View } from "../dom/view.ts";
import { hidesItself } from "../dom/visibility.ts";
import { hasEditableValue } from "../shared/markup/elements.ts";
import { RANGES } from "./aria.ts";
import { inputType, roleOf } from "./role.ts";

const BUTTON_TEXTS: Record<string, string> = { button: "", reset: "Reset", submit: "Submit" };

/**
 * The live value of a field, or `aria-valuenow`. It is undefined for an element that has no value,
 * such as a checkbox, or a progress bar that does not say how far it is.
 */
export function valueOf(view: View): string | undefined {
  const { tag } = view;
  const type = inputType(view);
  if (type !== undefined) return hasEditableValue(type) ? view.value : undefined;
  if (tag === "textarea" || tag === "select") return view.value;
  const role = roleOf(view) ?? "";
  if (/^(?:combobox|searchbox|textbox)$/.test(role)) return collapse(textContent(view));
  if (!RANGES.has(role)) return undefined;
  const isNative = tag === "progress" || tag === "meter";
  return view.attribute("aria-valuenow") ?? (isNative ? view.attribute("value") : undefined);
}

/** The text on an `<input>` that is a button. */
export function buttonText(view: View): string | undefined {
  const fallback = BUTTON_TEXTS[inputType(view) ?? ""];
  return fallback === undefined ? undefined : (view.attribute("value") ?? fallback);
}

/** The text in an element, without what is hidden in it. A block's edge is a space. */
export function textContent({ children }: View): string {
  const texts = children.map((child) => {
    if (typeof child === "string") return child;
    if (hidesItself(child)) return "";
    return child.layout.display === "inline" ? textContent(child) : ` ${textContent(child)} `;
  });
  return texts.join("");
}

/**
 * Trims and collapses white space as a browser does, which keeps a no-break space. A zero-width
 * space shows nothing: libraries put one in an empty box to keep its height.
 */
export function collapse(text: string): string {
  return text
    .replaceAll("\u200B", "")
    .replace(/[ \t\n\f\r]+/g, " ")
    .replace(/^ | $/g, "");
}
