import { roleOf, inputType } from "../../accessibility/role.ts";
import { namingOf } from "../../accessibility/name.ts";
import { isBusyOrCurrent } from "../../accessibility/states.ts";
import { buttonText, collapse } from "../../accessibility/value.ts";
import { perView, type View } from "../../dom/view.ts";
import { hidesItself, hidesText, isPruned } from "../../dom/visibility.ts";
import { words } from "../../shared/markup/elements.ts";
import { limitSize } from "../read/limits.ts";
import { describe } from "./describe.ts";
import { findLabels, type Labels } from "./labels.ts";
import { INLINE_ROLES, type OutlineNode } from "./outline.ts";

/** The roles of paragraphs, text-level tags and row groups, which only shape what they hold. */
const SHAPING = words(`caption code emphasis mark paragraph rowgroup strong subscript superscript
  time`);
const ONLY_IF_NAMED = words("form group region");
/** What these show does not come from their children. */
const EMBEDDED = words("audio iframe video");

/** An element's role in an outline. Without one, its content stands in its place. */
export const outlineRole: (view: View) => string | undefined = perView((view) => {
  if (!view.layout.visible) return undefined;
  const role = roleOf(view);
  if (role && !SHAPING.has(role) && !(ONLY_IF_NAMED.has(role) && !namingOf(view).name)) return role;
  if (inputType(view)) return "input";
  if (EMBEDDED.has(view.tag)) return view.tag;
  return isBusyOrCurrent(view) ? "generic" : undefined;
});

/**
 * Reduces elements and texts to their outline.
 * @param separateRoots Whether the roots are the matches of a locator, and so not neighbours.
 */
export function reduce(roots: readonly (View | string)[], separateRoots = false): OutlineNode[] {
  const shown = roots.filter((root) => typeof root === "string" || !isPruned(root));
  const labels = findLabels(shown, outlineRole);
  const count = limitSize();
  /** What has been passed since the last text or element. */
  let gap: OutlineNode["gap"] = "edge";

  function addText(written: string, into: OutlineNode[], names: readonly string[]): void {
    const text = collapse(written);
    if (text && names.some((name) => name.includes(text))) {
      gap = "edge";
      return;
    }
    if (gap === "none" && /^[ \t\n\f\r]/.test(written)) gap = "space";
    if (!text) return;
    const last = into.at(-1);
    if (last?.type === "text") last.parts[0] += gap === "none" ? text : ` ${text}`;
    else into.push({ type: "text", parts: [text], gap });
    gap = /[ \t\n\f\r]/.test(written.at(-1)!) ? "space" : "none";
  }

  function addContent(view: View, into: OutlineNode[], names: string[], depth: number): void {
    const showsText = !hidesText(view);
    for (const child of contentOf(view)) {
      if (typeof child !== "string") addElement(child, into, names, depth + 1);
      else if (showsText) addText(child, into, names);
    }
  }

  /** @param names The names in which the text here appears already, because it is in their label. */
  function addElement(view: View, into: OutlineNode[], names: string[], depth: number): void {
    count(depth);
    if (hidesItself(view)) return;
    const role = outlineRole(view);
    const { display } = view.layout;
    const breaksLine = role
      ? !INLINE_ROLES.has(role) || display !== "inline"
      : display !== "inline" && display !== "box";
    if (breaksLine) gap = "edge";
    if (role) {
      const children: OutlineNode[] = [];
      addContent(view, children, [], depth);
      into.push(describe(view, role, children));
      if (children.length === 0) gap = "edge";
    } else {
      addContent(view, into, withNamesFrom(view, names, labels), depth);
    }
    if (breaksLine) gap = "edge";
  }

  const outline: OutlineNode[] = [];
  for (const root of shown) {
    if (separateRoots) gap = "edge";
    if (typeof root === "string") addText(root, outline, []);
    else addElement(root, outline, [], 1);
  }
  return outline;
}

function contentOf(view: View): readonly (View | string)[] {
  if (view.tag === "input") return [buttonText(view) ?? ""];
  const label = view.tag === "option" && view.attribute("label");
  if (label) return [label];
  return view.tag === "textarea" || EMBEDDED.has(view.tag) ? [] : view.children;
}

function withNamesFrom(view: View, names: string[], labels: Labels): string[] {
  const given = labels.get(view);
  return given ? [...names, ...given] : names;
}
