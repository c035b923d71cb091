// Turns a draft into what the main process prints: edits to the JSX that is there, or new pieces.
import type { MarkupElement } from "../shared/markup/tree.ts";
import { ROOT, type Edit, type Piece } from "../shared/recording.ts";
import type { Draft, DraftElement } from "./draft.ts";
import type { Source, SourceChild, SourceList } from "./source.ts";

/** Says the drafts from an index on with a child of the source, and tells how many that takes. */
type Keep = (drafts: readonly Draft[], index: number) => [Piece, number] | undefined;

/**
 * The drafts as pieces to print.
 * @param indexes The place of each element of an `html` expectation, which its comments go by.
 */
export function toPieces(
  drafts: readonly Draft[],
  indexes?: ReadonlyMap<MarkupElement, number>,
  keep?: Keep,
): Piece[] {
  const pieces: Piece[] = [];
  for (let index = 0; index < drafts.length;) {
    const [draft, last] = [drafts[index]!, pieces.at(-1)];
    const [kept, count = 1] = keep?.(drafts, index) ?? [];
    index += count;
    if (kept) pieces.push(kept);
    else if (draft.type === "element") {
      const { name, namespace, attributes, children } = draft;
      const was = draft.was && indexes?.get(draft.was);
      pieces.push({
        type: "element",
        name,
        namespace,
        attributes: Object.entries(attributes),
        children: toPieces(children, indexes, keep),
        was,
      });
    } else if (last?.type === "text") last.text += draft.text;
    else if (draft.text !== "") pieces.push({ type: "text", text: draft.text });
  }
  return pieces;
}

/**
 * The edits that make the source say the drafts, and keep as much of it as they can.
 * @param kept Is filled with the children of the source that stay.
 */
export function editsOf(drafts: readonly Draft[], source: Source, kept: Set<SourceChild>): Edit[] {
  const { root, portals, lists, childOf } = source;
  let keepsComponents = true;
  const mayKeep = ({ kind }: SourceChild): boolean => keepsComponents || kind !== "component";

  /** The edits to an element and inside it. Those that change nothing are listed too. */
  function editElement(draft: DraftElement): Edit[] | undefined {
    const was = draft.was!;
    const edit: Edit = { at: was.source ?? ROOT, namespace: draft.namespace };
    if (draft.name !== was.name) edit.rename = draft.name;
    if (draft.changed.length > 0)
      Object.assign(edit, { attributes: draft.changed, keptStyles: draft.keptStyles });
    const list = lists.get(was);
    if (list) return editList(draft.children, list, edit);

    // What a component or a prop gives cannot be edited here.
    const inside = editRun(draft.children, was.children);
    if (!inside || draft.children.length !== was.children.length || inside.some(changes))
      return undefined;
    if (was.source !== undefined) return [edit];
    return changes(edit) ? undefined : [];
  }

  /** The edits to some nodes, if the drafts start with just these, in their order. */
  function editRun(run: readonly Draft[], nodes: SourceChild["nodes"]): Edit[] | undefined {
    if (!nodes.every((node, index) => run[index]?.was === node)) return undefined;
    const edits = run.map((draft) => (draft.type === "element" ? editElement(draft) : []));
    return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
  }

  function editList(children: readonly Draft[], list: SourceList, own: Edit): Edit[] {
    const inner: Edit[][] = [];
    const pieces = toPieces(children, undefined, (siblings, index) => {
      const child = childOf.get(siblings[index]!.was);
      if (
        child?.list.scope !== list.scope ||
        child.nodes[0] !== siblings[index]!.was ||
        !mayKeep(child)
      )
        return undefined;
      const edits = editRun(siblings.slice(index, index + child.nodes.length), child.nodes);
      const agreed = edits && (child.nodes.length > 1 ? agreedEdits(edits) : edits);
      if (!agreed) return undefined;
      inner.push(agreed);
      kept.add(child);
      return [{ type: "kept", parent: child.list.at, index: child.index }, child.nodes.length];
    });

    // An expression that gives nothing, such as `{false && …}`, holds wherever it stands.
    const indexOf = (piece: Piece): number =>
      piece.type === "kept" && piece.parent === list.at ? piece.index : NaN;
    for (const child of list.children.filter((each) => each.nodes.length === 0 && mayKeep(each))) {
      const later = pieces.findIndex((piece) => indexOf(piece) > child.index);
      pieces.splice(later < 0 ? pieces.length : later, 0, {
        type: "kept",
        parent: list.at,
        index: child.index,
      });
      kept.add(child);
    }
    const isSame =
      pieces.length === list.children.length &&
      pieces.every((piece, index) => indexOf(piece) === index);
    return [...inner.flat(), isSame ? own : { ...own, children: pieces }];
  }

  const editRoots = (roots: readonly Draft[]): Edit[] =>
    editList(roots, root, { at: ROOT, namespace: "html" }).filter(changes);
  if (portals.length === 0) return editRoots(drafts);

  // Portals come with their components, so these all stay, or all is written out.
  const edits = editRoots(drafts.slice(0, -portals.length));
  const components = [root, ...lists.values()]
    .flatMap(({ children }) => children)
    .filter(({ kind }) => kind === "component");
  if (editRun(drafts.slice(-portals.length), portals) && components.every((each) => kept.has(each)))
    return edits;
  keepsComponents = false;
  return editRoots(drafts);
}

/** An element that a `.map` repeats can be edited only if each of its copies needs the same edit. */
function agreedEdits(edits: readonly Edit[]): Edit[] | undefined {
  const byElement = new Map(edits.map((edit) => [edit.at, edit]));
  const agrees = (edit: Edit): boolean =>
    JSON.stringify(edit) === JSON.stringify(byElement.get(edit.at));
  return edits.every(agrees) ? [...byElement.values()] : undefined;
}

function changes({ rename, attributes, children }: Edit): boolean {
  return (rename ?? attributes ?? children) !== undefined;
}
