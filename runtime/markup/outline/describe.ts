// What an outline says of one element.
import { CONTROLS, RANGES } from "../../accessibility/aria.ts";
import { descriptionOf, isNamedByContent, namingOf, ownNaming } from "../../accessibility/name.ts";
import { inputType } from "../../accessibility/role.ts";
import { statesOf, type States } from "../../accessibility/states.ts";
import { valueOf } from "../../accessibility/value.ts";
import { childElements, type View } from "../../dom/view.ts";
import { hidesItself } from "../../dom/visibility.ts";
import { words } from "../../shared/markup/elements.ts";
import { outlineRole } from "./outline-role.ts";
import { plainText, soleText, spoken, type OutlineElement, type OutlineNode } from "./outline.ts";

const WITHOUT_DEFAULT = words("expanded pressed");
const TEXT_FIELDS = words("searchbox textbox");

export function describe(view: View, role: string, children: OutlineNode[]): OutlineElement {
  const gap = children[0]?.gap ?? "edge";
  const element: OutlineElement = { type: "element", role, properties: {}, children, view, gap };
  const { properties } = element;
  if (role === "input") properties.type = inputType(view)!;
  const href = role === "link" ? view.attribute("href") : undefined;
  if (href !== undefined) properties.href = href;
  let value: string | undefined;
  if (role !== "generic") {
    value = takeValue(element);
    if (isNamedByContent(view)) nameByContent(element);
    else nameByLabel(element, namingOf(view).name);
  }
  const states = statesOf(view);
  for (const state in states) {
    const on = states[state as keyof States];
    const counts = on === false ? WITHOUT_DEFAULT.has(state) : on !== undefined;
    if (counts) properties[`aria-${state.toLowerCase()}`] = String(on);
  }
  const description = descriptionOf(view);
  if (description) properties["aria-description"] = description;
  if (value) properties.value = value;
  return element;
}

/** The value, which for an editable `<div>` takes the place of its text. */
function takeValue(element: OutlineElement): string | undefined {
  const { view, role, children } = element;
  if (view.tag === "select") element.choice = view.value;
  if (view.tag === "input" || view.tag === "textarea" || RANGES.has(role)) return valueOf(view);
  const text = TEXT_FIELDS.has(role) ? soleText(children) : undefined;
  if (text) element.children = [];
  return text;
}

function nameByLabel(element: OutlineElement, name: string): void {
  if (!name) return;
  element.name = element.properties["aria-label"] = name;
  element.children = element.children.filter(
    (child) => child.type !== "text" || plainText(child) !== name,
  );
}

/** Writes a name as the content where that says the same, and as `aria-label` where it does not. */
function nameByContent(element: OutlineElement): void {
  const { view } = element;
  const own = ownNaming(view)?.name;
  if (own) element.name = own;
  if (isNamedByItsImage(element)) element.children = [];
  const text = soleText(element.children);
  if (text === undefined) {
    // The children's own names say what the content gives, so a table's rows need none.
    const name = own ?? (hasNamedWrapper(view) ? namingOf(view).name : undefined);
    if (name && !sameLetters(name, spoken(element.children))) {
      element.name = element.properties["aria-label"] = name;
    }
    return;
  }
  if (text && !own && view.children.every((child) => typeof child === "string")) return;
  const { name } = namingOf(view);
  if (text === "" && name) element.children = [{ type: "text", parts: [name], gap: "edge" }];
  else if (own ? name !== text : !sameLetters(name, text)) nameByLabel(element, name);
}

/** In `<button><img alt="Close"></button>`, the image is one more way to spell the name. */
function isNamedByItsImage({ role, view, children }: OutlineElement): boolean {
  const [image] = children;
  if (children.length > 1 || image?.type !== "element" || image.role !== "img") return false;
  const isBare = image.children.length === 0 && Object.keys(image.properties).length === 1;
  return isBare && role !== "link" && CONTROLS.has(role) && image.name === namingOf(view).name;
}

/** Whether a wrapper inside adds a name of its own, which no child of the outline shows. */
function hasNamedWrapper(view: View): boolean {
  return childElements(view).some((child) => {
    if (hidesItself(child) || outlineRole(child)) return false;
    return ownNaming(child) !== undefined || hasNamedWrapper(child);
  });
}

/** A name has a space around an inline block, where the shown text has none. */
function sameLetters(first: string, second: string): boolean {
  return first === second || first.replaceAll(" ", "") === second.replaceAll(" ", "");
}
