// Turns a draft into the edits that make the source say it, and that keep as much as they can.
import { isPartial } from "../markup/read/jsx-props.ts";
import type { MarkupElement, MarkupNode } from "../shared/markup/tree.ts";
import { isKept, ROOT } from "../shared/recording.ts";
import type { Change, Child, Edit, Value } from "../shared/recording.ts";
import { keptStyles } from "./class-and-style.ts";
import type { Part, Source } from "./source.ts";
import { continues, type Draft, type DraftElement } from "./tree.ts";

/** The parts that may stay in some list of children, each under its first node. */
type Keepable = Map<MarkupNode | undefined, Part>;

/** `printed` has the drafts that are printed afresh, because their part could not stay. */
export function editsOf(
  drafts: readonly Draft[],
  { root, portals, parts }: Source,
): { edits: Change["edits"]; printed: Set<Draft> } {
  const [kept, printed] = [new Set<Part>(), new Set<Draft>()];
  let keepsComponents = true;
  const mayKeep = ({ kind }: Part): boolean => keepsComponents || kind !== "component";

  /** A part may move among elements, but not out of an expression, such as one row of a `.map`. */
  function keepableIn(element: MarkupNode, into: Keepable = new Map()): Keepable {
    for (const part of parts.get(element)?.filter(mayKeep) ?? []) {
      if (part.nodes[0]) into.set(part.nodes[0], part);
      if (part.kind === "element") keepableIn(part.nodes[0]!, into);
    }
    return into;
  }

  /**
   * The edits to an element and inside it. Those that change nothing are listed too.
   * @param outer The parts that may stay around it, unless an expression gives it.
   */
  function editElement(draft: DraftElement, outer?: Keepable): Edit[] | undefined {
    const was = draft.was!;
    const edit: Edit = {
      at: was.source!,
      name: draft.name === was.name ? undefined : draft.name,
      namespace: draft.namespace,
      ...attributeEdits(was, draft),
    };
    if (parts.has(was)) return editList(draft.children, was, edit, outer ?? keepableIn(was));

    // What a component or a prop gives cannot be edited here.
    const inside = editRun(draft.children, was.children);
    if (!inside || inside.some(changes)) return undefined;
    if (was.source !== undefined) return [edit];
    return changes(edit) ? undefined : [];
  }

  /** The edits to some nodes, if the drafts continue them. */
  function editRun(run: readonly Draft[], nodes: MarkupNode[], outer?: Keepable) {
    if (!continues(run, nodes)) return undefined;
    const edits = run.map((draft) => (draft.type === "element" ? editElement(draft, outer) : []));
    return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
  }

  /** The drafts as children, with a part wherever one says them. Its edits are added to `inner`. */
  function childrenOf(list: readonly Draft[], keepable: Keepable, inner: Edit[][]): Child[] {
    const children: Child[] = [];
    for (let index = 0; index < list.length; index++) {
      const draft = list[index]!;
      const part = keepable.get(draft.was);
      const run = list.slice(index, index + (part?.nodes.length ?? 0));
      const edits =
        part && editRun(run, part.nodes, part.kind === "element" ? keepable : undefined);
      const agreed = edits && (run.length > 1 ? agreedEdits(edits) : edits);
      if (part && agreed) {
        children.push({ parent: part.parent, index: part.index });
        inner.push(agreed);
        kept.add(part);
        index += run.length - 1;
        continue;
      }
      printed.add(draft);
      if (draft.type === "element") {
        const { name, namespace } = draft;
        const inside = childrenOf(draft.children, keepable, inner);
        children.push({ name, namespace, attributes: attributesOf(draft), children: inside });
      } else if (draft.type === "text" && draft.text !== "") {
        const before = typeof children.at(-1) === "string" ? children.pop() : "";
        children.push(before + draft.text);
      }
    }
    return children;
  }

  /** An element's own edit, with its children if they differ, and then the edits inside them. */
  function editList(list: readonly Draft[], was: MarkupNode, edit: Edit, keepable: Keepable) {
    const [written, inner] = [parts.get(was)!, [] as Edit[][]];
    const children = childrenOf(list, keepable, inner);
    const indexOf = (child: Child): number =>
      isKept(child) && child.parent === edit.at ? child.index : NaN;
    // An expression that gives nothing, such as `{false && …}`, holds wherever it stands.
    for (const part of written.filter((each) => each.nodes.length === 0 && mayKeep(each))) {
      const later = children.findIndex((child) => indexOf(child) > part.index);
      const child = { parent: part.parent, index: part.index };
      children.splice(later < 0 ? children.length : later, 0, child);
      kept.add(part);
    }
    const isSame =
      children.length === written.length &&
      children.every((child, index) => indexOf(child) === index);
    return [isSame ? edit : { ...edit, children }, ...inner.flat()];
  }

  function editRoot(list: readonly Draft[]): Change["edits"] {
    const edit: Edit = { at: ROOT, namespace: "html", attributes: [] };
    const [own, ...inner] = editList(list, root, edit, keepableIn(root));
    return [own!, ...inner.filter(changes)];
  }

  if (portals.length === 0) return { edits: editRoot(drafts), printed };
  // Portals come with their components, so these all stay, or all is written out.
  const edits = editRoot(drafts.slice(0, -portals.length));
  const components = [...parts.values()].flat().filter(({ kind }) => kind === "component");
  keepsComponents =
    editRun(drafts.slice(-portals.length), portals) !== undefined &&
    components.every((part) => kept.has(part));
  return { edits: keepsComponents ? edits : editRoot(drafts), printed };
}

function attributeEdits(
  was: MarkupElement,
  draft: DraftElement,
): Pick<Edit, "attributes" | "keptStyles"> {
  const [old, now] = [was, draft].map(({ attributes }) => new Map(Object.entries(attributes)));
  const keys = [...new Set([...old!.keys(), ...now!.keys()])];
  const changed = keys.filter((key) => old!.get(key) !== now!.get(key));
  const [before, after] = [old!.get("style"), now!.get("style")];
  const isRestyled = typeof before === "string" && typeof after === "string" && before !== after;
  return {
    attributes: changed.map((key) => [key, (now!.get(key) as Value | undefined) ?? null]),
    keptStyles: isRestyled ? keptStyles(before, after) : undefined,
  };
}

/** Markup cannot hold a matcher, and needs to say that an attribute is absent only if it is partial. */
function attributesOf({ attributes }: DraftElement): [string, Value][] {
  return Object.entries(attributes).filter(
    (entry): entry is [string, Value] =>
      typeof entry[1] === "string" || (entry[1] === false && isPartial(attributes)),
  );
}

/** An element that a `.map` repeats can be edited only if each of its copies needs the same edit. */
function agreedEdits(edits: readonly Edit[]): Edit[] | undefined {
  const byElement = new Map(edits.map((edit) => [edit.at, edit]));
  const agrees = (edit: Edit): boolean =>
    JSON.stringify(edit) === JSON.stringify(byElement.get(edit.at));
  return edits.every(agrees) ? [...byElement.values()] : undefined;
}

function changes({ name, attributes, children }: Edit): boolean {
  return name !== undefined || attributes.length > 0 || children !== undefined;
}
