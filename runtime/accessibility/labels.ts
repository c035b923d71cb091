import { childElements, type IdScope, type View } from "../dom/view.ts";
import { words } from "../shared/markup/elements.ts";
import { inputType } from "./role.ts";

const LABELABLE = words("button input meter output progress select textarea");
const CAPTIONS: Record<string, string> = { fieldset: "legend", table: "caption" };

const labelsByControl = new WeakMap<IdScope, Map<View, View[]>>();

/** The elements that an attribute such as `aria-labelledby` points to. */
export function referencedBy(view: View, attribute: string): View[] {
  const ids = view.attribute(attribute)?.match(/\S+/g) ?? [];
  return ids.flatMap((id) => view.scope.byId(id) ?? []);
}

/** The `<label>`s, the `<legend>` or the `<caption>` that HTML ties to an element. */
export function nativeLabels(view: View): View[] {
  if (Object.hasOwn(CAPTIONS, view.tag)) {
    return childElements(view)
      .filter((child) => child.tag === CAPTIONS[view.tag])
      .slice(0, 1);
  }
  if (!isLabelable(view)) return [];
  const { scope } = view;
  // A DOM's own `labels` searches the whole page for each control.
  if (!labelsByControl.has(scope)) labelsByControl.set(scope, indexLabels(scope));
  return labelsByControl.get(scope)!.get(view) ?? [];
}

function indexLabels(scope: IdScope): Map<View, View[]> {
  const index = new Map<View, View[]>();
  for (const label of scope.labels()) {
    const id = label.attribute("for");
    const control = id === undefined ? firstLabelable(label) : scope.byId(id);
    if (control) index.set(control, [...(index.get(control) ?? []), label]);
  }
  return index;
}

function firstLabelable(parent: View): View | undefined {
  for (const child of childElements(parent)) {
    const found = isLabelable(child) ? child : firstLabelable(child);
    if (found) return found;
  }
  return undefined;
}

function isLabelable(view: View): boolean {
  return LABELABLE.has(view.tag) && inputType(view) !== "hidden";
}
