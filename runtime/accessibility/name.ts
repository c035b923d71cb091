// The accessible name and description (https://www.w3.org/TR/accname-1.2/). Where the standard
// leaves room, this follows Chromium, and a test holds it against that browser. Text that CSS
// generates is left out, because a simulated DOM does not know it.
import { childElements, perView, type View } from "../dom/view.ts";
import { hidesItself, hidesText, isImperceptible } from "../dom/visibility.ts";
import { NAMED_BY_CONTENT, RANGES } from "./aria.ts";
import { nativeLabels, referencedBy } from "./labels.ts";
import { inputType, roleOf } from "./role.ts";
import { statesOf } from "./states.ts";
import { buttonText, collapse, textContent, valueOf } from "./value.ts";

export interface Naming {
  name: string;
  /** The elements whose text the name is, if it comes from labels. */
  labels?: View[];
}

/** How the walk came to an element. */
interface Walk {
  /** The element that is being named. */
  root: View;
  visited: Set<View>;
  /** An `aria-labelledby` is not followed from inside another one. */
  isReferenced: boolean;
  /** A hidden label gives its hidden text too. */
  takesHidden: boolean;
}

export function nameOf(view: View): string {
  return namingOf(view).name;
}

/** The name that an element has from a label or an attribute, and not from its content. */
export const ownNaming: (view: View) => Naming | undefined = perView((view) => {
  const walk = startAt(view);
  const naming = nameByReference(view, walk) ?? ownName(view, walk);
  return naming && { ...naming, name: collapse(naming.name) };
});

/** An element's accessible name, and the labels that it comes from. */
export const namingOf: (view: View) => Naming = perView((view) => {
  const naming =
    ownNaming(view) ??
    named(isNamedByContent(view) ? contentOf(view, startAt(view)) : undefined) ??
    named(tooltipOf(view)) ??
    named(placeholderOf(view));
  return { ...naming, name: collapse(naming?.name ?? "") };
});

export function descriptionOf(view: View): string {
  const targets = referencedBy(view, "aria-describedby");
  const written =
    (targets.length > 0 && collapse(textOfTargets(targets, startAt(view)))) ||
    collapse(view.attribute("aria-description") ?? "");
  if (written) return written;
  const title = collapse(tooltipOf(view) ?? "");
  return title && title !== nameOf(view) ? title : "";
}

/** The text that a `<label>` gives to a control. */
export function labelText(label: View, control: View): string {
  return collapse(textOf(label, startAt(control)));
}

export function isNamedByContent(view: View): boolean {
  return NAMED_BY_CONTENT.has(roleOf(view) ?? "");
}

function startAt(root: View): Walk {
  return {
    root,
    visited: new Set([root]),
    isReferenced: false,
    takesHidden: isImperceptible(root),
  };
}

function named(name: string | undefined, labels?: View[]): Naming | undefined {
  return name?.trim() ? { name, labels } : undefined;
}

function nameByReference(view: View, walk: Walk): Naming | undefined {
  const targets = walk.isReferenced ? [] : referencedBy(view, "aria-labelledby");
  return targets.length > 0 ? named(textOfTargets(targets, walk), targets) : undefined;
}

function ownName(view: View, walk: Walk): Naming | undefined {
  const written = named(view.attribute("aria-label"));
  if (written) return written;
  const labels = nativeLabels(view);
  const text = labels.map((label) => textOf(label, walk)).join(" ");
  return named(text, labels) ?? named(nativeName(view));
}

function nativeName(view: View): string | undefined {
  const { tag } = view;
  if (tag === "img" || tag === "area") return roleOf(view) && view.attribute("alt");
  if (tag === "optgroup" || tag === "option") return view.attribute("label");
  if (inputType(view) === "image") {
    return view.attribute("alt") || view.attribute("value") || view.attribute("title") || "Submit";
  }
  // In SVG, a <title> names its parent.
  const title = childElements(view).find((child) => child.tag === "title");
  return title ? textContent(title) : buttonText(view);
}

/** A `title` that only repeats the text, as on a label that may be cut short, says nothing. */
function tooltipOf(view: View): string | undefined {
  const title = view.attribute("title");
  return title && collapse(title) !== collapse(textContent(view)) ? title : undefined;
}

function placeholderOf(view: View): string | undefined {
  const isField = view.tag === "input" || view.tag === "textarea";
  return (isField && view.attribute("placeholder")) || view.attribute("aria-placeholder");
}

function textOfTargets(targets: View[], outer: Walk): string {
  const texts = targets.map((target) => {
    const takesHidden = isImperceptible(target);
    const walk = { ...outer, visited: new Set([outer.root]), isReferenced: true, takesHidden };
    // An element may list itself, to put its own name beside another's.
    const text =
      target === outer.root
        ? (ownName(target, walk)?.name ?? contentOf(target, walk))
        : textOf(target, walk);
    for (const each of walk.visited) outer.visited.add(each);
    return text;
  });
  return texts.join(" ");
}

/** What an element adds to the name of another. */
function textOf(view: View, walk: Walk): string {
  if (walk.visited.has(view) || view.tag === "style" || view.tag === "script") return "";
  if (!walk.takesHidden && hidesItself(view)) return "";
  walk.visited.add(view);
  const isShown = walk.takesHidden || view.layout.visible;
  const own = isShown
    ? (nameByReference(view, walk)?.name ?? embeddedValue(view, walk) ?? ownName(view, walk)?.name)
    : undefined;
  if (own !== undefined) return ` ${own} `;
  const content = isContainer(view) && !walk.isReferenced ? "" : contentOf(view, walk);
  const title = isShown && !content.trim() && roleOf(view) && view.attribute("title");
  if (title) return ` ${title} `;
  return view.layout.display === "inline" ? content : ` ${content} `;
}

function contentOf(view: View, walk: Walk): string {
  const showsText = walk.takesHidden || !hidesText(view);
  let text = "";
  for (const child of view.children) {
    if (typeof child !== "string") text += textOf(child, walk);
    else if (showsText) text += child;
  }
  return text;
}

/** A submenu or a subtree is no part of the name of the item that holds it. */
function isContainer(view: View): boolean {
  return /^(?:dialog|group|menu|tree)$/.test(view.attribute("role") ?? "");
}

/** A control inside a label adds its value, as in "Repeat 3 times". */
function embeddedValue(view: View, walk: Walk): string | undefined {
  const role = roleOf(view) ?? "";
  if (view.tag === "select" || role === "listbox") {
    return selectedOptions(view)
      .map((option) => ownName(option, walk)?.name ?? textContent(option))
      .join(" ");
  }
  if (RANGES.has(role)) return view.attribute("aria-valuetext") ?? valueOf(view);
  if (role === "combobox" && view.tag !== "input") return contentOf(view, walk);
  return /^(?:combobox|searchbox|textbox)$/.test(role) ? valueOf(view) || undefined : undefined;
}

function selectedOptions(parent: View): View[] {
  return childElements(parent).flatMap((child) => {
    if (roleOf(child) !== "option") return selectedOptions(child);
    return statesOf(child).selected ? [child] : [];
  });
}
