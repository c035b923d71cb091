// The draft of an outline has the recorder's spelling: an `aria-label` for a `<label>`, and no
// wrappers. This puts back what is spelled in another way and still holds.
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import { GONE } from "./directives.ts";
import { copyOf, type Context, type Draft, type DraftElement } from "./draft.ts";
import { flatten } from "./source.ts";

/** Each try costs one comparison of the whole outline. */
const MAX_TRIES = 100;

/** Changes the drafts, and says whether they hold in the end. */
export function keepSpelling(
  written: readonly MarkupNode[],
  drafts: Draft[],
  { directives, isHtml }: Context,
  holds: (tree: MarkupNode[]) => boolean,
): boolean {
  // An element that the outline leaves out seemed to be gone, and so lost its directives.
  const inDoubt = new Set<MarkupNode>();
  for (const [node, own] of directives) {
    for (const { key, value, reason } of own) {
      if (reason === GONE) (node as MarkupElement).attributes[key] = value;
      else if (reason) inDoubt.add(node);
    }
  }

  // A draft cannot hold a matcher, so a copy that stays in the JSX is compared as it is written.
  const copies = new Set<Draft>();
  const compared = (draft: Draft): MarkupNode => {
    if (copies.has(draft) && !isHtml) return draft.was!;
    return draft.type === "element" ? { ...draft, children: draft.children.map(compared) } : draft;
  };

  let tries = 0;
  function putBack(element: MarkupElement): void {
    if (tries++ >= MAX_TRIES) return;
    const inside = flatten<MarkupNode>([element]);
    const parts = new Set<MarkupNode | undefined>(inside);
    const isPart = ({ was }: Draft): boolean => parts.has(was);
    const lists = flatten(drafts).map((draft) => (draft.type === "element" ? draft.children : []));
    const list = [drafts, ...lists].find((each) => each.some(isPart));
    if (!list) return;
    const start = list.findIndex(isPart);
    let end = list.findLastIndex(isPart) + 1;
    // New rows at the end belong in the same row group.
    while (/^t(?:head|body|foot)$/.test(element.name) && list[end] && !list[end]!.was) end++;
    const run = list.slice(start, end);
    const holdsInPlace = (draft: Draft): boolean => {
      list.splice(start, run.length, draft);
      if (holds(drafts.map(compared))) return true;
      list.splice(start, 1, ...run);
      return false;
    };

    const copy = copyOf(element)[0] as DraftElement;
    copies.add(copy);
    if (!inside.some((node) => inDoubt.has(node)) && holdsInPlace(copy)) return;
    // Its content has changed, but a wrapper such as <tbody diff:unordered> can stay around that.
    const isWrapper = run[0]!.was !== element && element.name !== "label" && !inDoubt.has(element);
    if (isWrapper && !("diff:regex" in element.attributes))
      holdsInPlace({ ...copy, children: [...run] });
    for (const child of element.children) if (child.type === "element") putBack(child);
  }
  for (const node of written) if (node.type === "element") putBack(node);
  return holds(drafts.map(compared));
}
