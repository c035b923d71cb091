// Goes through the actual children and notes, for each, the written node that still says it.
import { textOf, type NormalNode, type NormalText } from "../../markup/normalize/normal-tree.ts";
import { sameText, type Scope } from "../../markup/compare/scope.ts";
import type { MarkupNode } from "../../shared/markup/tree.ts";
import { EDGE, hasSpace, sameGap } from "../../markup/normalize/whitespace.ts";
import type { Row } from "../rows.ts";
import { mergeText, type Stretch } from "./text.ts";

/** A stretch of text, or an element. `node` is absent where nothing that is written says it. */
export type Part = Stretch | { row: Row; node?: MarkupNode };

const BLANK = /^[ \t\n\f\r]*$/;
const LEADING = /^[ \t\n\f\r]/;

/** The place in front of a written child, or behind the last. */
interface Border {
  previous: MarkupNode | undefined;
  /** The nodes there that are only whitespace. */
  blanks: MarkupNode[];
  hasSpace: boolean;
}

/** @param respaces Whether to put the spaces where the output has them, even where those written hold. */
export function sequenceOf(
  rows: readonly Row[],
  content: readonly NormalNode[],
  scope: Scope,
  respaces: boolean,
): Part[] {
  const isExact = scope.whitespace === "preserve";
  const { before, start, end } = bordersOf(isExact || respaces ? [] : content);
  const borderOf = (row: Row | undefined): Border | undefined =>
    row?.expected && before.get(keyOf(row.expected.node));

  // A space at either end may be the one that separates an inline parent from its neighbour.
  const spaces = rows.map((row, index) => {
    if (index === 0) return start.hasSpace;
    const [border, previous] = [borderOf(row), rows[index - 1]!.expected];
    const stands = border && previous && border.previous === keyOf(previous.node);
    // Beside what was a block, the written spaces never had to hold.
    const holds =
      stands &&
      sameGap(row.expected!, row.actual) &&
      (row.expected!.gap & ~row.actual.gap & EDGE) === 0;
    return holds ? border.hasSpace : hasSpace(row.actual);
  });
  spaces.push(end.hasSpace);

  const parts: Part[] = [];
  const addSpace = (border: Border | undefined): void => {
    const blanks = border?.blanks.map((node) => ({ node, text: " " })) ?? [];
    parts.push(...(blanks.length > 0 ? blanks : [{ text: " " }]));
  };
  const isText = (index: number): boolean => rows[index]?.actual.node.type === "text";
  for (const [index, row] of rows.entries()) {
    const [expected, actual] = [row.expected?.node, row.actual.node];
    if (actual.type === "element") {
      if (spaces[index] && !isText(index - 1)) addSpace(index === 0 ? start : borderOf(row));
      parts.push(expected?.type === "element" ? { row, node: expected.raw } : { row });
      continue;
    }
    const written = expected?.type === "text" ? expected : undefined;
    const around: [boolean, boolean] = [spaces[index]!, spaces[index + 1]!];
    for (const part of textParts(written, textOf(actual), around, scope)) parts.push(part);
  }
  if (end.hasSpace && !isText(rows.length - 1)) addSpace(end);
  return parts;
}

function textParts(
  written: NormalText | undefined,
  text: string,
  [lead, trail]: [boolean, boolean],
  scope: Scope,
): Stretch[] {
  const collapses = scope.whitespace === "normalize";
  if (!written || !sameText(written, text, scope)) {
    // Exact text reads better as one string than cut around a word that it shares with the old.
    if (scope.whitespace === "preserve" && written?.raw.length === 1) return [{ text }];
    return mergeText(written?.raw ?? [], (lead ? " " : "") + text + (trail ? " " : ""), collapses);
  }
  const parts: Stretch[] = written.raw.map((node) => ({
    node,
    text: node.type === "text" ? node.text : text,
  }));
  if (scope.whitespace === "preserve") return parts;
  const fitEdge = (wanted: boolean, edge: 0 | -1, spaces: RegExp): void => {
    const hasOne = (): boolean => spaces.test(parts.at(edge)!.text);
    if (wanted && !hasOne()) parts.splice(edge === 0 ? 0 : parts.length, 0, { text: " " });
    while (!wanted && hasOne()) {
      const rest = parts.at(edge)!.text.replace(spaces, "");
      parts.splice(edge, 1, ...(rest ? [{ text: rest }] : []));
    }
  };
  fitEdge(lead, 0, /^[ \t\n\f\r]+/);
  fitEdge(trail, -1, /(?<![ \t\n\f\r])[ \t\n\f\r]+$/);
  return parts;
}

function keyOf(node: NormalNode): MarkupNode {
  return node.type === "text" ? node.raw[0]! : node.raw;
}

function bordersOf(content: readonly NormalNode[]): {
  before: Map<MarkupNode, Border>;
  start: Border;
  end: Border;
} {
  const before = new Map<MarkupNode, Border>();
  const start: Border = { previous: undefined, blanks: [], hasSpace: false };
  let border = start;
  for (const node of content) {
    const [first, last] = node.type === "text" ? [node.parts[0], node.parts.at(-1)] : [];
    border.hasSpace ||= typeof first === "string" && LEADING.test(first);
    if (
      node.type === "text" &&
      node.parts.length === 1 &&
      typeof first === "string" &&
      BLANK.test(first)
    ) {
      border.blanks = node.raw;
      continue;
    }
    before.set(keyOf(node), border);
    const endsInSpace = typeof last === "string" && LEADING.test(last.at(-1)!);
    border = { previous: keyOf(node), blanks: [], hasSpace: endsInSpace };
  }
  return { before, start, end: border };
}
