// A component in an expected outline must be read as it would be on the page, where style sheets
// hide some of its parts and make blocks of others.
import { styleOf } from "../dom/layout.ts";
import { lookAtPage, viewsOf, type View } from "../dom/view.ts";
import { isImperceptible } from "../dom/visibility.ts";
import { COMPUTED_STYLE } from "../markup/outline/markup-view.ts";
import { hasEditableValue } from "../shared/markup/elements.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { inputType } from "../accessibility/role.ts";

/** Captures nodes with their styles worked out, and without what an outline refuses. */
export function markupForOutline(nodes: Iterable<Node>): MarkupNode[] {
  return viewsOf(nodes, lookAtPage()).map(toMarkup);
}

/** Runs a look at an element from outside the document while it stands inside, and has styles. */
export function whileOnPage<T>(element: Element, look: () => T): T {
  // In a form of their own, its radio buttons leave those of the page as they are.
  const form = document.body.appendChild(document.createElement("form"));
  form.append(element);
  try {
    return look();
  } finally {
    form.remove();
    element.remove();
  }
}

function toMarkup(view: View | string): MarkupNode {
  if (typeof view === "string") return { type: "text", text: view };
  const names = view
    .element!.getAttributeNames()
    .filter((name) => !/^(?:class|style|checked|selected)$|^data-|:/.test(name));
  const attributes = Object.fromEntries(names.map((name) => [name, view.attribute(name)!]));
  attributes[COMPUTED_STYLE] = styleOf(view.layout);
  if ("popover" in attributes && isImperceptible(view)) attributes.hidden = "";

  const type = inputType(view);
  if (type ? hasEditableValue(type) : view.tag === "textarea") attributes.value = view.value;
  if (type && view.checked === "mixed") attributes["aria-checked"] = "mixed";
  else if (type && view.checked) attributes.checked = "";
  if (view.tag === "option" && view.selected) attributes.selected = "";
  const children = view.children.map(toMarkup);
  return { type: "element", name: view.tag, namespace: "html", attributes, children };
}
