import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Removed } from "./directives.ts";
import { copyOf, flatten, type Draft } from "./draft.ts";

/** Each element that is tried costs one comparison of the whole outline. */
const MAX_TRIES = 100;

/**
 * The draft of an outline has the recorder's spelling, such as `aria-label` for a `<label>`. This
 * puts back each element that is spelled in another way and still holds.
 */
export function keepSpelling(
  written: readonly MarkupNode[],
  drafts: Draft[],
  { removed, isHtml, holds }: { removed: Removed; isHtml: boolean; holds: () => boolean },
): void {
  let tries = 0;
  const isCopyable = (node: MarkupNode): boolean =>
    node.type === "element"
      ? !removed.has(node) &&
        Object.values(node.attributes).every((value) => typeof value === "string")
      : node.type === "text";

  function putBack(node: MarkupNode): void {
    if (node.type !== "element" || tries++ >= MAX_TRIES) return;
    const inside = new Set<MarkupNode | undefined>(flatten<MarkupNode>([node]));
    const isPart = ({ was }: Draft): boolean => inside.has(was);
    const lists = flatten(drafts).map((draft) => (draft.type === "element" ? draft.children : []));
    const list = [drafts, ...lists].find((each) => each.some(isPart));
    if (list && flatten<MarkupNode>([node]).every(isCopyable)) {
      const start = list.findIndex(isPart);
      const run = list.splice(
        start,
        list.findLastIndex(isPart) + 1 - start,
        ...copyOf(node, isHtml),
      );
      if (holds()) return;
      list.splice(start, 1, ...run);
    }
    node.children.forEach(putBack);
  }
  written.forEach(putBack);
}
