// Says the actual output afresh. Of an expectation, it takes over the directives that still hold.
import { textOf, type NormalElement, type NormalText } from "../markup/normalize/normal-tree.ts";
import { sameText, scopeInside, type Scope } from "../markup/compare/scope.ts";
import { hasSpace, itemsOf, type Item } from "../markup/normalize/whitespace.ts";
import { attributeEdits, attributesOf, type Context } from "./attributes.ts";
import type { NewElement, Piece } from "../shared/recording.ts";
import { patternKey, rowsInside, type Row } from "./rows.ts";

/** Says a run of new siblings in another way, if it can. It gives the number that it stands for. */
export type Reuse = (
  items: readonly (Item | undefined)[],
  index: number,
  scope: Scope,
) => [Piece, number] | undefined;

export function rewriteRows(
  rows: readonly Row[],
  scope: Scope,
  context: Context,
  reuse?: Reuse,
): Piece[] {
  const pieces: Piece[] = [];
  const items = rows.map(({ actual }) => actual);
  for (let index = 0; index < rows.length;) {
    if (hasSpace(items[index]!)) pieces.push({ type: "text", text: " " });
    const [piece, count] = reuse?.(items, index, scope) ?? [
      rewriteRow(rows[index]!, scope, context, reuse),
      1,
    ];
    pieces.push(piece);
    index += count;
  }
  return joinTexts(pieces);
}

export function rewriteRow(row: Row, scope: Scope, context: Context, reuse?: Reuse): Piece {
  const [expected, actual] = [row.expected?.node, row.actual.node];
  if (actual.type === "text") {
    return {
      type: "text",
      text: textOf(isLiteralMatch(expected, actual, scope) ? expected : actual),
    };
  }
  if (expected?.type === "element") return rewritePair(expected, actual, row, scope, context);
  const inner = scopeInside(actual, actual, scope);
  const rows = itemsOf(actual.content, inner.whitespace).map((item) => ({ actual: item }));
  const { name, namespace } = actual;
  const attributes = attributesOf(actual, context);
  const children = rewriteRows(rows, inner, context, reuse);
  const [only, more] = children;
  const pattern =
    name === "style" && only?.type === "text" && !more && context.ids.patternFor(only.text);
  if (!pattern) return { type: "element", name, namespace, attributes, children };
  attributes.push(["diff:regex", ""]);
  return {
    type: "element",
    name,
    namespace,
    attributes,
    children: [{ type: "text", text: pattern }],
  };
}

export function joinTexts(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (piece.type !== "text" || last?.type !== "text") joined.push(piece);
    else joined[joined.length - 1] = { type: "text", text: last.text + piece.text };
  }
  return joined;
}

/** Whether the expected text is a pattern, or another spelling, that still holds. */
function isLiteralMatch(
  expected: Item["node"] | undefined,
  actual: NormalText,
  scope: Scope,
): expected is NormalText {
  return (
    expected?.type === "text" &&
    expected.parts.every((part) => typeof part === "string") &&
    sameText(expected, textOf(actual), scope)
  );
}

function rewritePair(
  expected: NormalElement,
  actual: NormalElement,
  row: Row,
  outer: Scope,
  context: Context,
): NewElement {
  const attributes = new Map(Object.entries(expected.raw.attributes));
  for (const [name, value] of attributeEdits(expected, actual, context, true)) {
    if (value === null) attributes.delete(name);
    else attributes.set(name, value);
  }
  const inside = rowsInside(expected, actual, row.children, outer);
  if (inside.dropsPattern) attributes.delete(patternKey(expected));
  // Children that nothing is compared with stay as they were written.
  const free = (): Row[] =>
    itemsOf(expected.content, inside.scope.whitespace).map((item) => ({ actual: item }));
  const was = context.indexes?.get(expected);
  return {
    type: "element",
    name: actual.name,
    namespace: actual.namespace,
    attributes: [...attributes].filter(
      (entry): entry is [string, string] => typeof entry[1] === "string",
    ),
    children: rewriteRows(
      expected.directives.ignoreChildren ? free() : inside.rows,
      inside.scope,
      context,
    ),
    ...(was !== undefined && { was }),
  };
}
