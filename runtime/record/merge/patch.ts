// Finds the smallest edits to an expectation's source that make it hold again.
import { displayOf } from "../../shared/markup/elements.ts";
import { matches } from "../../markup/compare/matches.ts";
import type { NormalElement, NormalNode } from "../../markup/normalize/normal-tree.ts";
import type { Scope } from "../../markup/compare/scope.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import { attributeEdits, keptStyles, type Context } from "../attributes.ts";
import { ROOT, type Edit, type Piece } from "../../shared/recording.ts";
import { joinTexts, rewriteRow, type Reuse } from "../rewrite.ts";
import { patternKey, rowsInside, type Row } from "../rows.ts";
import { sequenceOf, type Part } from "./sequence.ts";
import type { Slots, Written } from "./slots.ts";
import { hasMoved, sparesIn } from "./spares.ts";

interface Merge extends Context {
  written: Written;
  /** Set for a second try, which also moves the spaces at the edges of inline elements. */
  respaces: boolean;
}

/** The children of one element as they are written. */
interface Parent {
  at: number;
  slots: Slots;
  content: readonly NormalNode[];
}

export function patchRoots(
  content: readonly NormalNode[],
  rows: Row[],
  scope: Scope,
  merge: Merge,
): Edit[] {
  const { roots, portals } = merge.written;
  const edits: Edit[] = [];
  const pieces = patchChildren(
    { at: ROOT, slots: [...roots, portals], content },
    rows,
    scope,
    merge,
    edits,
  );
  // The portals come with their components.
  const isWritten = (piece: Piece): boolean =>
    piece.type !== "kept" || piece.parent !== ROOT || piece.index < roots.length;
  return pieces
    ? [...edits, { at: ROOT, namespace: "html", children: pieces.filter(isWritten) }]
    : edits;
}

/** The edits to an element and those inside it, unless they would be to what is not written there. */
function patchElement(row: Row, scope: Scope, merge: Merge): Edit[] | undefined {
  const [expected, actual] = [row.expected!.node, row.actual.node] as [
    NormalElement,
    NormalElement,
  ];
  const isPlain = !expected.hasRefs && !/^(?:select|optgroup|option)$/.test(expected.name);
  if (
    isPlain &&
    !(merge.respaces && displayOf(expected) === "inline") &&
    matches(expected, actual, scope)
  )
    return [];
  const [at, slots] = [expected.raw.source, merge.written.slotsOf(expected.raw)];
  if (at === undefined) return matches(expected, actual, scope) ? [] : undefined;

  const edits: Edit[] = [];
  const edit: Edit = { at, namespace: actual.namespace };
  const attributes = attributeEdits(expected, actual, merge);
  if (!expected.directives.ignoreChildren) {
    const inside = rowsInside(expected, actual, row.children, scope);
    const parent = { at, slots: slots ?? [expected.raw.children], content: expected.content };
    const children = patchChildren(parent, inside.rows, inside.scope, merge, edits);
    if (!slots && (children || edits.length > 0)) return undefined;
    if (children) edit.children = children;
    if (inside.dropsPattern) attributes.push([patternKey(expected), null]);
  }
  if (expected.name !== actual.name) edit.rename = actual.name;
  if (attributes.length > 0) edit.attributes = attributes;
  if (attributes.some(([name]) => name === "style"))
    edit.keptStyles = keptStyles(expected, actual, merge);
  if (edit.children || edit.rename || edit.attributes) edits.push(edit);
  return edits;
}

/** The new children, or nothing if each slot stays. The edits inside them are added to `edits`. */
function patchChildren(
  parent: Parent,
  paired: Row[],
  scope: Scope,
  merge: Merge,
  edits: Edit[],
): Piece[] | undefined {
  const rows = paired.map((row) => (isMisfit(row, scope) ? { actual: row.actual } : row));
  const parts = sequenceOf(rows, parent.content, scope, merge.respaces);
  const starts = keptSlots(parent.slots, parts, scope, merge, edits);
  const reuse = reuseOf(parent, parts, scope, merge, edits);

  const pieces: Piece[] = [];
  let next = 0;
  const passTo = (end: number): void => {
    // An expression that gives nothing, such as `{false && …}`, holds wherever it stands.
    for (; next < end; next++) {
      if (parent.slots[next]!.length === 0)
        pieces.push({ type: "kept", parent: parent.at, index: next });
    }
  };
  const items = parts.map((part) => ("row" in part && !part.node ? part.row.actual : undefined));
  for (let at = 0; at < parts.length;) {
    const [part, index] = [parts[at]!, starts.get(at)];
    let [piece, count]: [Piece, number] = [
      { type: "text", text: "text" in part ? part.text : "" },
      1,
    ];
    if (index !== undefined) {
      passTo(index);
      [piece, count] = [{ type: "kept", parent: parent.at, index }, parent.slots[index]!.length];
    } else if ("row" in part) {
      [piece, count] = reuse(items, at, scope) ?? [rewriteRow(part.row, scope, merge, reuse), 1];
    }
    pieces.push(piece);
    at += count;
  }
  passTo(parent.slots.length);
  const stays = (piece: Piece, index: number): boolean =>
    piece.type === "kept" && piece.parent === parent.at && piece.index === index;
  return pieces.length === parent.slots.length && pieces.every(stays)
    ? undefined
    : joinTexts(pieces);
}

function isMisfit({ expected, actual }: Row, scope: Scope): boolean {
  const [e, a] = [expected?.node, actual.node];
  return e?.type === "element" && a.type === "element" && !matches(e, a, scope) && hasMoved(e, a);
}

/** The slots that still hold, with or without edits, by the index of their first part. */
function keptSlots(
  slots: Slots,
  parts: readonly Part[],
  scope: Scope,
  merge: Merge,
  edits: Edit[],
): Map<number, number> {
  const places = new Map(parts.map(({ node }, index) => [node, index]));
  const starts = new Map<number, number>();
  for (const [index, nodes] of slots.entries()) {
    const start = nodes[0] && places.get(nodes[0]);
    if (start === undefined || !nodes.every((node, offset) => parts[start + offset]?.node === node))
      continue;
    const rows = parts
      .slice(start, start + nodes.length)
      .flatMap((part) => ("row" in part ? part.row : []));
    const own = patchSlot(nodes, rows, scope, merge);
    if (!own) continue;
    starts.set(start, index);
    for (const edit of own) edits.push(edit);
  }
  return starts;
}

/** An element that a `.map` repeats can be edited only if each of its copies needs the same edit. */
function patchSlot(
  nodes: readonly MarkupNode[],
  rows: Row[],
  scope: Scope,
  merge: Merge,
): Edit[] | undefined {
  const patches = rows.map((row) => patchElement(row, scope, merge));
  if (!patches.every((patch) => patch !== undefined)) return undefined;
  if (patches.length === 1 || patches.every((patch) => patch.length === 0)) return patches.flat();

  // Each patch has an edit once, however many copies it has of the element.
  const agreed = new Map<number, { edit: Edit; text: string }>();
  for (const edit of patches.flat()) agreed.set(edit.at, { edit, text: JSON.stringify(edit) });
  const elements = nodes.filter(({ type }) => type === "element");
  const agree = patches.every((patch, index) => {
    const own = new Map(patch.map((edit) => [edit.at, JSON.stringify(edit)]));
    const agrees = (node: MarkupNode): boolean =>
      node.type !== "element" ||
      (own.get(node.source!) === agreed.get(node.source!)?.text && node.children.every(agrees));
    return agrees(elements[index]!);
  });
  return agree ? [...agreed.values()].map(({ edit }) => edit) : undefined;
}

function reuseOf(
  parent: Parent,
  parts: readonly Part[],
  outer: Scope,
  merge: Merge,
  edits: Edit[],
): Reuse {
  const placed = new Set(parts.map(({ node }) => node));
  const lost = parent.content.filter((node) => node.type === "element" && !placed.has(node.raw));
  const take = sparesIn(merge.written, parent.at, parent.slots, lost);
  return (items, index, scope) => {
    const spare = scope.whitespace === outer.whitespace && take(items, index, scope);
    if (!spare) return undefined;
    const rows = spare.elements.map((node, offset) => ({
      expected: { node, gap: 0 },
      actual: items[index + offset]!,
    }));
    const own = patchSlot(
      spare.elements.map(({ raw }) => raw),
      rows,
      scope,
      merge,
    );
    for (const edit of own ?? []) edits.push(edit);
    return own && [spare.kept, rows.length];
  };
}
