import { lineage } from "./tree.ts";

const CONTROLS = new Set(["button", "input", "optgroup", "option", "select", "textarea"]);

/**
 * The element whose `disabled` attribute disables this one, as HTML means it: itself, a control
 * around it, or a fieldset. A browser still sends events to an `aria-disabled` element.
 */
export function disabledBy(element: Element): Element | undefined {
  let inControl = false;
  for (const ancestor of lineage(element)) {
    const isControl = CONTROLS.has(ancestor.localName) || "formAssociated" in ancestor.constructor;
    inControl ||= isControl;
    if (!ancestor.hasAttribute("disabled")) continue;
    if (isControl || (inControl && disablesAsFieldset(ancestor, element))) return ancestor;
  }
  return undefined;
}

function disablesAsFieldset(ancestor: Element, control: Element): boolean {
  const legend = [...ancestor.children].find((child) => child.localName === "legend");
  return ancestor.localName === "fieldset" && !legend?.contains(control);
}
