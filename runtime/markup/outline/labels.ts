// The text of a label appears once in an outline, as the name that it gives.
import { nativeLabels } from "../../accessibility/labels.ts";
import { isNamedByContent, labelText, namingOf } from "../../accessibility/name.ts";
import { closest, type View } from "../../dom/view.ts";
import { hidesItself } from "../../dom/visibility.ts";
import { outlineRole } from "./outline-role.ts";

/** Each label, with the names that it gives. */
export type Labels = Map<View, Set<string>>;

/** Finds the labels of the elements in an outline. One that names nothing in it stays as text. */
export function findLabels(roots: readonly (View | string)[]): Labels {
  const labels: Labels = new Map();
  const pending = [...roots];
  for (let view = pending.pop(); view !== undefined; view = pending.pop()) {
    if (typeof view === "string" || hidesItself(view)) continue;
    for (const child of view.children) pending.push(child);
    if (!outlineRole(view)) continue;
    for (const label of labelsOf(view)) {
      const holder = closest(label, (each) => outlineRole(each) !== undefined);
      if (holder && namesAnother(holder, view)) continue;
      labels.set(label, (labels.get(label) ?? new Set<string>()).add(namingOf(view).name));
    }
  }
  return labels;
}

function labelsOf(view: View): View[] {
  const native = nativeLabels(view);
  if (native.length === 0 && view.attribute("aria-labelledby") === undefined) return [];
  const { name, labels = [] } = namingOf(view);
  // An `aria-label` that repeats the <label> takes its place, and changes nothing for a user.
  return [...labels, ...native.filter((label) => labelText(label, view) === name)];
}

/** A `<span>` in a heading may name a dialog, but it is still the heading's own text. */
function namesAnother(holder: View, named: View): boolean {
  return isNamedByContent(holder) && !closest(named, (each) => each === holder);
}
