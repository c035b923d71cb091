// Puts spaces into a draft where the output has them, and takes them out where it has none. The
// comparison's own reading of the draft tells where, so a space that holds stays where it is written.
import { ROOT_SCOPE, scopeInside, type Scope } from "../markup/compare/scope.ts";
import type { NormalNode } from "../markup/normalize/normal-tree.ts";
import { normalize } from "../markup/normalize/normalize.ts";
import { hasSpace, itemsOf, sameGap, type Item } from "../markup/normalize/whitespace.ts";
import { displayOf } from "../shared/markup/elements.ts";
import type { Draft, DraftElement } from "./tree.ts";

export function fixSpaces(drafts: Draft[], actual: Item[]): void {
  // Trimming an element that holds only a space also takes that space from its other side.
  const hasTrimmed = fixList(drafts, normalize(drafts, "expected"), actual, ROOT_SCOPE);
  if (hasTrimmed) fixList(drafts, normalize(drafts, "expected"), actual, ROOT_SCOPE);
}

/** Fixes a list and those inside it, and says whether it took a space out. */
function fixList(drafts: Draft[], content: NormalNode[], actual: Item[], scope: Scope): boolean {
  const items = itemsOf(content, scope.whitespace);
  const places = new Map<unknown, number>(drafts.map((draft, index) => [draft, index]));
  const needSpace = new Set<Draft>();
  let hasTrimmed = false;
  for (const [index, item] of items.entries()) {
    const { node } = item;
    const at = places.get(node.type === "text" ? node.raw[0] : node.raw)!;
    if (items.length === actual.length && !sameGap(item, actual[index]!)) {
      if (hasSpace(actual[index]!)) needSpace.add(drafts[at]!);
      else {
        trimEdge(drafts.slice(0, at), "end");
        trimEdge(drafts.slice(at), "start");
        hasTrimmed = true;
      }
    }
    const { children, actualItems } = drafts[at] as DraftElement;
    if (node.type === "element" && actualItems) {
      hasTrimmed =
        fixList(children, node.content, actualItems, scopeInside(node, node, scope)) || hasTrimmed;
    }
  }
  for (const draft of drafts.splice(0)) {
    if (needSpace.has(draft)) drafts.push({ type: "text", text: " " });
    drafts.push(draft);
  }
  return hasTrimmed;
}

/** Removes the spaces at one end of some content, also inside an inline element that stands there. */
export function trimEdge(drafts: readonly Draft[], edge: "start" | "end"): void {
  const spaces = edge === "start" ? /^[ \t\n\f\r]+/ : /(?<![ \t\n\f\r])[ \t\n\f\r]+$/;
  for (const draft of edge === "start" ? drafts : drafts.toReversed()) {
    if (draft.type === "matcher") return;
    if (draft.type === "element") {
      if (displayOf(draft) === "inline") trimEdge(draft.children, edge);
      if (displayOf(draft) === "none") continue;
      return;
    }
    if (spaces.test(draft.text))
      [draft.text, draft.was] = [draft.text.replace(spaces, ""), undefined];
    if (draft.text !== "") return;
  }
}
