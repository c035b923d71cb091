// The draft of an outline has the recorder's spelling: an `aria-label` for a `<label>`, no wrappers,
// and one text for several paragraphs. This puts back what is spelled in another way and still holds.
import { expectedOutline } from "../markup/outline/expectation.ts";
import type { MarkupView } from "../markup/outline/markup-view.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import { giveUp, mayReturn, NO_PARTNER, takeOff, type Directives } from "./directives.ts";
import { copyOf, type Draft, type DraftElement } from "./draft.ts";
import { asEdited } from "./edits.ts";
import { displacedFrom } from "./free-text.ts";
import { flatten } from "./source.ts";

/** Each try costs one comparison of the whole outline. Past this many, only a directive is worth one. */
const MAX_TRIES = 100;

/**
 * Takes the directives off the wrappers, which have no partner in an outline. The function that it
 * returns changes the drafts, and brings such a directive back only with its wrapper.
 */
export function spellingKeeper(
  written: readonly MarkupNode[],
  directives: Directives,
  holds: (tree: MarkupNode[]) => boolean,
): (drafts: Draft[]) => void {
  const withRoles = new Set<MarkupNode>(
    flatten(expectedOutline(written)).flatMap((node) =>
      node.type === "element" ? (node.view as MarkupView).node.raw : [],
    ),
  );
  for (const [node, own] of directives) {
    if (node.type === "element" && !withRoles.has(node)) giveUp(own, /^diff:/i, NO_PARTNER);
  }
  const displaced = displacedFrom(written, (node) => !withRoles.has(node));
  const hasLoss = (node: MarkupNode): boolean =>
    directives.get(node)!.some((each) => (each.reason && !mayReturn(each)) || each.isWrittenOut);
  const hasDirectives = (node: MarkupNode): boolean =>
    flatten([node]).some((each) => directives.get(each)!.length > 0);

  return (drafts) => {
    takeOff(directives, mayReturn);
    writeOutMatchers(drafts, displaced);

    let tries = 0;
    /** Puts other drafts in the place of those that continue some nodes, if all still holds then. */
    function holdsInPlace(
      nodes: MarkupNode[],
      replace: (run: Draft[]) => Draft[] | false,
    ): boolean {
      const parts = new Set<MarkupNode | undefined>(flatten(nodes));
      const isPart = ({ was }: Draft): boolean => parts.has(was);
      const lists = flatten(drafts).map((draft) =>
        draft.type === "element" ? draft.children : [],
      );
      const list = [drafts, ...lists].find((each) => each.some(isPart));
      if (!list) return false;
      const start = list.findIndex(isPart);
      let end = list.findLastIndex(isPart) + 1;
      // New rows at the end belong in the same row group.
      while (nodes.some(isRowGroup) && list[end] && !list[end]!.was) end++;
      const run = list.slice(start, end);
      const others = replace(run);
      if (!others) return false;
      list.splice(start, run.length, ...others);
      const edited = asEdited(drafts);
      if (displaced(edited).length === 0 && holds(edited)) return true;
      list.splice(start, others.length, ...run);
      return false;
    }

    const putBack = (nodes: MarkupNode[]): boolean =>
      !flatten(nodes).some(hasLoss) && holdsInPlace(nodes, () => nodes.flatMap(copyOf));

    function putBackAll(siblings: readonly MarkupNode[]): void {
      for (const [index, node] of siblings.entries()) {
        if (node.type !== "element" || (tries++ >= MAX_TRIES && !hasDirectives(node))) continue;
        // The paragraphs beside it may have run into its text.
        const present = new Set(flatten(drafts).map(({ was }) => was));
        const hasRunIn = (other?: MarkupNode): unknown =>
          other && !flatten([other]).some((each) => present.has(each) || withRoles.has(each));
        let [start, end] = [index, index + 1];
        while (hasRunIn(siblings[start - 1])) start--;
        while (hasRunIn(siblings[end])) end++;
        if ((end - start > 1 && putBack(siblings.slice(start, end))) || putBack([node])) continue;
        // Its content has changed, but a wrapper such as <tbody diff:unordered> can stay around that.
        if (!hasLoss(node)) holdsInPlace([node], (run) => wrapped(node, run));
        putBackAll(node.children);
      }
    }
    putBackAll(written);
  };
}

/** Makes text of each matcher that is displaced, which may in turn displace the one beside it. */
function writeOutMatchers(drafts: Draft[], displaced: (edited: MarkupNode[]) => unknown[]): void {
  const nodes = displaced(asEdited(drafts));
  const matchers = flatten(drafts).filter(
    ({ was }) => was?.type === "matcher" && nodes.includes(was),
  );
  for (const draft of matchers) draft.was = undefined;
  if (matchers.length > 0) writeOutMatchers(drafts, displaced);
}

function wrapped(wrapper: MarkupElement, run: Draft[]): Draft[] | false {
  const canWrap =
    run[0]!.was !== wrapper && wrapper.name !== "label" && !("diff:regex" in wrapper.attributes);
  return canWrap && [{ ...(copyOf(wrapper)[0] as DraftElement), children: [...run] }];
}

function isRowGroup(node: MarkupNode): boolean {
  return node.type === "element" && /^t(?:head|body|foot)$/.test(node.name);
}
