import { collapse } from "../../accessibility/value.ts";
import type { View } from "../../dom/view.ts";
import { hidesItself, hidesText, isPruned } from "../../dom/visibility.ts";
import { limitSize } from "../read/limits.ts";
import { describe } from "./describe.ts";
import { findLabels, type Labels } from "./labels.ts";
import { outlineRole, shownContent } from "./outline-role.ts";
import { INLINE_ROLES, type OutlineNode } from "./outline.ts";

/**
 * Reduces elements and texts to their outline.
 * @param separateRoots Whether the roots are the matches of a locator, and so not neighbours.
 */
export function reduce(roots: readonly (View | string)[], separateRoots = false): OutlineNode[] {
  const shown = roots.filter((root) => typeof root === "string" || !isPruned(root));
  const labels = findLabels(shown);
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
    for (const child of shownContent(view)) {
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

function withNamesFrom(view: View, names: string[], labels: Labels): string[] {
  const given = labels.get(view);
  return given ? [...names, ...given] : names;
}
