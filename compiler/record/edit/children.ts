import { builders } from "prettier/doc";
import type { Piece } from "../../../runtime/shared/recording.ts";
import { isComment, textOf, type Jsx, type JsxChild } from "../../syntax/jsx.ts";
import { rangeOf, type Range } from "../../syntax/walk.ts";
import {
  enclose,
  hardSpace,
  partsOf,
  rowOf,
  separator,
  type Content,
  type Item,
} from "../jsx/children.ts";
import { itemsOf } from "../jsx/element.ts";
import { layOut, placeAt, type Doc } from "../layout.ts";
import { indentAt, startsLine } from "../style.ts";
import { childItems, commentsIn, insideOf, isProse, keptChild, type Expectation } from "./kept.ts";

const { fill, hardline } = builders;

/** A child that stays in its place, a piece that is new there, or a child that goes. */
type Entry = { stays: JsxChild } | { comes: Piece } | { goes: JsxChild };

/** The source between the tags of an element whose children change. */
export function editChildren(
  expectation: Expectation,
  node: Jsx,
  pieces: readonly Piece[],
  open: string,
  close: string,
): string {
  const { source, dialect } = expectation;
  const entries = entriesOf(expectation, node, pieces);
  const range = insideOf(node);
  const isMultiline = /[\r\n]/.test(source.slice(range.start, range.end));
  const items = (): Item[] => entries.flatMap((entry) => itemsOfEntry(expectation, entry));
  if (isMultiline && entries.some((entry) => "stays" in entry && !isProse(entry.stays))) {
    return editInPlace(expectation, node, entries, range);
  }

  const row = rowOf(items(), dialect.style);
  const lastLine = open.slice(open.lastIndexOf("\n") + 1);
  const place = placeAt(source, node.start!);
  if (lastLine !== open) place.before = "";
  // As Prettier has it, several attributes put the children on their own line.
  const mustBreak =
    lastLine !== open ||
    (isMultiline && node.type === "JSXElement" && node.openingElement.attributes.length > 1);
  const text = layOut(
    enclose(lastLine, row, close, dialect.style, mustBreak),
    place,
    dialect.style,
  );
  return text.slice(lastLine.length, -close.length);
}

/** The old children and the new in one list. What is new takes the place of what goes. */
function entriesOf(expectation: Expectation, node: Jsx, pieces: readonly Piece[]): Entry[] {
  const old = node.children.filter((child) => child.type !== "JSXText" || textOf(child) !== "");
  const indexes = new Map(old.map((child, index) => [child, index]));
  const entries: Entry[] = [];
  let [next, coming] = [0, [] as Piece[]];
  const passTo = (end: number): void => {
    const passed = old.slice(next, end);
    const place = Math.max(
      0,
      passed.findIndex((child) => !isComment(child)),
    );
    const pass = (child: JsxChild): number =>
      entries.push(
        isComment(child) && !expectation.kept.has(child) ? { stays: child } : { goes: child },
      );
    passed.slice(0, place).forEach(pass);
    for (const piece of coming) entries.push({ comes: piece });
    passed.slice(place).forEach(pass);
    [next, coming] = [end + 1, []];
  };
  const places = pieces.map((piece) =>
    piece.type === "kept" ? indexes.get(keptChild(expectation.elements, piece)) : undefined,
  );
  for (const [at, piece] of pieces.entries()) {
    const [index, following = -1] = [places[at], places[at + 1] ?? places[at + 2]];
    // A child that has jumped ahead of others moves, so that those can stay.
    if (index === undefined || index < next || (next <= following && following < index)) {
      coming.push(piece);
    } else {
      passTo(index);
      entries.push({ stays: old[index]! });
    }
  }
  passTo(old.length);
  return entries;
}

function itemsOfEntry(expectation: Expectation, entry: Entry): Item[] {
  if ("stays" in entry) return childItems(expectation, entry.stays);
  if ("goes" in entry) return commentsIn(expectation, entry.goes);
  return itemsOf([entry.comes], expectation.dialect, (piece) => {
    const child = keptChild(expectation.elements, piece);
    return [...(expectation.carried.get(child) ?? []), child].flatMap((each) =>
      childItems(expectation, each),
    );
  });
}

/** Rewrites only the gaps, between tags and expressions that stay, in which something changes. */
function editInPlace(
  expectation: Expectation,
  node: Jsx,
  entries: readonly Entry[],
  range: Range,
): string {
  const { source } = expectation;
  const outer = indentAt(source, node.start!);
  const first = node.children.find((child) => !isProse(child) && startsLine(source, child.start!));
  const inner = first ? indentAt(source, first.start!) : outer + expectation.dialect.style.indent;

  let text = "";
  let left: JsxChild | undefined;
  let between: Entry[] = [];
  const endGap = (right?: JsxChild): void => {
    const gap = { start: left?.end ?? range.start, end: right?.start ?? range.end };
    text += between.every((entry) => "stays" in entry)
      ? source.slice(gap.start, gap.end)
      : printGap(expectation, { ...gap, left, right, entries: between, inner, outer });
    if (right) text += expectation.textOf(rangeOf(right));
    [left, between] = [right, []];
  };
  for (const entry of entries) {
    if ("stays" in entry && !isProse(entry.stays)) endGap(entry.stays);
    else between.push(entry);
  }
  endGap();
  return text;
}

interface Gap extends Range {
  /** The children on its two sides. There is none at the parent's tags. */
  left: JsxChild | undefined;
  right: JsxChild | undefined;
  entries: readonly Entry[];
  /** The indentation of the children, and of the parent. */
  inner: string;
  outer: string;
}

function printGap(expectation: Expectation, gap: Gap): string {
  const {
    source,
    dialect: { style },
  } = expectation;
  const row = rowOf(
    gap.entries.flatMap((entry) => itemsOfEntry(expectation, entry)),
    style,
  );
  const old = source.slice(gap.start, gap.end);
  const [leading, trailing] = [
    old.slice(0, old.length - old.trimStart().length),
    old.slice(old.trimEnd().length),
  ];
  const standIn: Content = { kind: "element", doc: "" };
  const edge = (neighbour: JsxChild | undefined, was: string, spaced: boolean, usual: Doc): Doc => {
    const breaks = was.split(/\r\n?|\n/).length - 1;
    // Where the gap was empty, its line break was no choice about the text that comes.
    if (neighbour && (breaks === 0 || (spaced && was === old))) return usual;
    return [spaced ? hardSpace(style) : "", hardline, neighbour && breaks > 1 ? hardline : ""];
  };

  const [head, tail] = [row.contents[0], row.contents.at(-1)];
  const [spacedHead, spacedTail] = [row.spaces[0]!, row.spaces.at(-1)!];
  const after = edge(
    gap.right,
    trailing,
    spacedTail,
    separator(tail ?? standIn, spacedTail, standIn, style),
  );
  const before = edge(
    gap.left,
    leading,
    spacedHead,
    separator(standIn, spacedHead, head ?? standIn, style),
  );
  // The start of the next child decides whether it still fits on the line.
  const next = gap.right
    ? /^.{0,40}/.exec(source.slice(gap.right.start!, gap.right.end!))![0]
    : "<";
  const parts = head
    ? ["", before, ...partsOf(row, style), after, next]
    : ["", gap.left ? after : before, next];
  const doc = fill(parts);

  const text = layOut(doc, { ...placeAt(source, gap.start), indent: gap.inner }, style).slice(
    0,
    -next.length,
  );
  return gap.right ? text : text.slice(0, text.length - gap.inner.length) + gap.outer;
}
