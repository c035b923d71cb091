// The draft of an outline has the recorder's spelling: an `aria-label` for a `<label>`, no wrappers,
// and one text for several paragraphs. This puts back what is spelled in another way and still holds.
import { expectedOutline } from "../markup/outline/expectation.ts";
import type { MarkupView } from "../markup/outline/markup-view.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import { directivesOn, GONE, NO_MATCH, NO_PARTNER, type Losses } from "./directives.ts";
import { displacedFrom } from "./free-text.ts";
import { copyOf, flatten, type Draft, type DraftElement } from "./tree.ts";

/** Some neighbours in a list of drafts. */
interface Place {
  list: Draft[];
  start: number;
  end: number;
}

/** Each try costs one comparison of the whole outline. Past this many, only a directive is worth one. */
const MAX_TRIES = 100;

/** An element that an outline leaves out only seems to be gone, and may come back with its directives. */
const SEEMING = new Set([GONE, NO_MATCH, NO_PARTNER]);

/**
 * Gives up the directives of the wrappers, which have no partner in an outline. The function that it
 * returns changes the drafts, and brings such a directive back only with its wrapper.
 */
export function spellingKeeper(
  written: readonly MarkupNode[],
  losses: Losses,
  holds: (drafts: Draft[]) => boolean,
): (drafts: Draft[]) => void {
  const withRoles = new Set<MarkupNode>(
    flatten(expectedOutline(written)).flatMap((node) =>
      node.type === "element" ? (node.view as MarkupView).node.raw : [],
    ),
  );
  for (const node of flatten(written)) {
    if (node.type === "element" && !withRoles.has(node))
      losses.add(node, NO_PARTNER, (name) => !name.endsWith(":ref"));
  }
  const displaced = displacedFrom(written, (node) => !withRoles.has(node));
  const hasLoss = (node: MarkupNode): boolean =>
    [...losses.of(node).values()].some((reason) => !SEEMING.has(reason));

  return (drafts) => {
    const matchers = displaced(drafts).filter((node) => node.type === "matcher");
    for (const matcher of matchers) losses.add(matcher, NO_MATCH, () => true);
    if (matchers.length > 0) return;

    /** Puts other drafts in a place, if all still holds then. */
    function holdsIn({ list, start, end }: Place, others: Draft[]): boolean {
      const run = list.splice(start, end - start, ...others);
      // A written node can be edited in only one way, so no two drafts may continue it.
      const continued = flatten(drafts).flatMap(({ was }) => was ?? []);
      const isSound = new Set(continued).size === continued.length && !displaced(drafts)[0];
      if (isSound && holds(drafts)) return true;
      list.splice(start, others.length, ...run);
      return false;
    }
    const putBack = (nodes: MarkupNode[], place = placeOf(nodes, drafts)): boolean =>
      !!place && !flatten(nodes).some(hasLoss) && holdsIn(place, copyOf(nodes));

    let tries = 0;
    const mayTry = (nodes: MarkupNode[]): boolean =>
      tries++ < MAX_TRIES || flatten(nodes).some((node) => directivesOn(node).length > 0);

    /** @param list The drafts of the siblings, unless their parent has none. */
    function putBackAll(siblings: readonly MarkupNode[], list?: Draft[]): void {
      // The texts and wrappers between two elements with a role are one text in an outline.
      for (let start = 0, end = 0; start < siblings.length; start = ++end) {
        while (siblings[end] && !withRoles.has(siblings[end]!)) end++;
        const run = siblings.slice(start, end);
        const place = list && run[0] && placeBetween(siblings[start - 1], siblings[end], list);
        if (!place || !mayTry(run) || !putBack(run, place)) putBackEach(run);
        putBackEach(siblings.slice(end, end + 1));
      }
    }

    function putBackEach(nodes: readonly MarkupNode[]): void {
      for (const [index, node] of nodes.entries()) {
        if (node.type !== "element" || !mayTry([node])) continue;
        const draftOf = new Map(flatten(drafts).map((draft) => [draft.was, draft]));
        // The paragraphs beside it may have run into its text.
        const hasRunIn = (other?: MarkupNode): unknown =>
          other && !flatten([other]).some((each) => draftOf.has(each) || withRoles.has(each));
        let [start, end] = [index, index + 1];
        while (hasRunIn(nodes[start - 1])) start--;
        while (hasRunIn(nodes[end])) end++;
        if ((end - start > 1 && putBack(nodes.slice(start, end))) || putBack([node])) continue;

        // Its content has changed, but a wrapper such as <tbody diff:unordered> can stay around that.
        const draft = draftOf.get(node) as DraftElement | undefined;
        const place = !draft && !hasLoss(node) && canWrap(node) && placeOf([node], drafts);
        const children = place ? place.list.slice(place.start, place.end) : draft?.children;
        const isWrapped =
          place &&
          holdsIn(place, [{ ...(copyOf([node])[0] as DraftElement), children: children! }]);
        putBackAll(node.children, draft || isWrapped ? children : undefined);
      }
    }
    putBackAll(written, drafts);
  };
}

/** Where the drafts stand that continue some nodes, or anything in them. */
function placeOf(nodes: readonly MarkupNode[], drafts: Draft[]): Place | undefined {
  const parts = new Set<MarkupNode | undefined>(flatten(nodes));
  const isPart = ({ was }: Draft): boolean => parts.has(was);
  const lists = flatten(drafts).map((draft) => (draft.type === "element" ? draft.children : []));
  const list = [drafts, ...lists].find((each) => each.some(isPart));
  if (!list) return undefined;
  let end = list.findLastIndex(isPart) + 1;
  // New rows at the end belong in the same row group.
  while (nodes.some(isRowGroup) && list[end] && !list[end]!.was) end++;
  return { list, start: list.findIndex(isPart), end };
}

/** The place between the drafts of two nodes. Without one, it reaches to that end of the list. */
function placeBetween(
  before: MarkupNode | undefined,
  after: MarkupNode | undefined,
  list: Draft[],
): Place | undefined {
  const indexOf = (node: MarkupNode): number => list.findIndex(({ was }) => was === node);
  const [start, end] = [before ? indexOf(before) + 1 : 0, after ? indexOf(after) : list.length];
  return (before && start === 0) || end < start ? undefined : { list, start, end };
}

function canWrap({ name, attributes }: MarkupElement): boolean {
  return name !== "label" && !("diff:regex" in attributes);
}

function isRowGroup(node: MarkupNode): boolean {
  return node.type === "element" && /^t(?:head|body|foot)$/.test(node.name);
}
