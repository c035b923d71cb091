// Does to an evaluated expectation what the main process will do to its source, to try it first.
import { JsxElement } from "../../markup/read/from-jsx.ts";
import { attributeName } from "../attribute-name.ts";
import { ROOT, type Edit, type Piece } from "../../shared/recording.ts";
import { mapElements } from "./slots.ts";

export function applyEdits(children: readonly unknown[], list: readonly Edit[]): unknown[] {
  const edits = new Map(list.map((edit) => [edit.at, edit]));

  function editChildren(at: number, old: readonly unknown[]): unknown[] {
    const edited = (child: unknown): unknown => mapElements(child, editElement);
    const pieces = edits.get(at)?.children;
    if (!pieces) return old.map(edited);
    let parents: Map<unknown, readonly unknown[]> | undefined;
    const slotsOf = (parent: number): readonly unknown[] =>
      parent === at ? old : (parents ??= childrenByOffset(old)).get(parent)!;
    return toJsx(pieces, ({ parent, index }) => edited(slotsOf(parent)[index]));
  }

  function editElement({ tag, props, children: old }: JsxElement): JsxElement {
    const at = props.__at as number;
    const edit = edits.get(at);
    if (!edit) return new JsxElement(tag, props, editChildren(at, old));
    const place = { name: edit.rename ?? tag, namespace: edit.namespace };
    const changes = new Map(edit.attributes);
    const kept = Object.entries(props).filter(
      ([prop]) => !changes.has(attributeName(prop, place) ?? ""),
    );
    return new JsxElement(
      place.name,
      Object.fromEntries([...kept, ...changes]),
      editChildren(at, old),
    );
  }

  return editChildren(ROOT, children);
}

function toJsx(
  pieces: readonly Piece[],
  kept: (piece: Piece & { type: "kept" }) => unknown,
): unknown[] {
  return pieces.map((piece) => {
    if (piece.type !== "element") return piece.type === "text" ? piece.text : kept(piece);
    return new JsxElement(
      piece.name,
      Object.fromEntries(piece.attributes),
      toJsx(piece.children, kept),
    );
  });
}

function childrenByOffset(children: readonly unknown[]): Map<unknown, readonly unknown[]> {
  const found = new Map<unknown, readonly unknown[]>();
  const visit = (element: JsxElement): JsxElement => {
    found.set(element.props.__at, element.children);
    mapElements(element.children, visit);
    return element;
  };
  mapElements(children, visit);
  return found;
}
