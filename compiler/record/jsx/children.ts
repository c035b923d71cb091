// Lays out JSX children by Prettier's rules, so that formatting the file changes nothing.
import { builders, utils } from "prettier/doc";
import type { Doc } from "../layout.ts";
import { ENTITY, stringLiteral, UNSEEN } from "../literals.ts";
import type { Style } from "../style.ts";

const { conditionalGroup, fill, group, hardline, ifBreak, indent, line, softline } = builders;

export type Item =
  | { kind: "space" }
  | { kind: "word"; doc: string }
  | { kind: "element" | "empty element" | "expression"; doc: Doc };

export type Content = Exclude<Item, { kind: "space" }>;

/** Items with the spaces taken out. `spaces[i]` says whether one stands before `contents[i]`. */
interface Row {
  contents: Content[];
  spaces: boolean[];
}

/** Text as words where JSX would read them back unchanged, and otherwise as a string. */
export function textItems(text: string, style: Style): Item[] {
  const spelled = text.replaceAll("\u00a0", "&nbsp;");
  const isPlain =
    !/[{}<>]| {2}|^ ?\/[/*]/.test(text) && !ENTITY.test(text) && !UNSEEN.test(spelled);
  if (isPlain) return wordItems(spelled);
  return [{ kind: "expression", doc: braces(stringLiteral(text, style.quote)) }];
}

export function wordItems(source: string): Item[] {
  return source
    .split(/( )/)
    .filter(Boolean)
    .map((doc) => (doc === " " ? { kind: "space" } : { kind: "word", doc }));
}

export function braces(expression: Doc): Doc {
  return group(["{", indent([softline, expression]), softline, "}"]);
}

export function rowOf(items: readonly Item[], style: Style): Row {
  const row: Row = { contents: [], spaces: [false] };
  const push = (content: Content): void => {
    row.contents.push(content);
    row.spaces.push(false);
  };
  for (const item of items) {
    const last = row.contents.at(-1);
    const spaced = row.spaces.at(-1);
    if (item.kind === "space" && spaced) {
      // A formatter would make one space of two.
      row.spaces[row.contents.length] = false;
      push({ kind: "expression", doc: braces(stringLiteral("  ", style.quote)) });
    } else if (item.kind === "space") {
      row.spaces[row.contents.length] = true;
    } else if (item.kind === "word" && last?.kind === "word" && !spaced) {
      row.contents[row.contents.length - 1] = { kind: "word", doc: last.doc + item.doc };
    } else {
      push(item);
    }
  }
  return row;
}

/** A space that survives at the end of a line. */
export function hardSpace(style: Style): string {
  return `{${style.quote} ${style.quote}}`;
}

export function separator(left: Content, spaced: boolean, right: Content, style: Style): Doc {
  if (left.kind === "word" && right.kind === "word") return line;
  if (spaced) return ifBreak([hardSpace(style), softline], " ");
  const [word, other] = left.kind === "word" ? [left, right] : [right, left];
  if (word.kind !== "word") return hardline;
  return other.kind === "empty element" && word.doc.length > 1 ? hardline : softline;
}

/** Contents and separators in turn, as `fill` takes them. */
export function partsOf({ contents, spaces }: Row, style: Style): Doc[] {
  return contents.flatMap((content, index) =>
    index === 0
      ? [content.doc]
      : [separator(contents[index - 1]!, spaces[index]!, content, style), content.doc],
  );
}

/** An element with children: on one line if it may and fits, and otherwise between its tags. */
export function enclose(open: Doc, row: Row, close: Doc, style: Style, mustBreak = false): Doc {
  const { contents, spaces } = row;
  if (contents.length === 0) return [open, spaces[0] ? " " : "", close];
  const parts = partsOf(row, style);
  const [leading, trailing] = [spaces[0], spaces.at(-1)];
  const broken = [...parts.slice(0, -1), [parts.at(-1)!, trailing ? hardSpace(style) : ""]];
  const lines = group([
    open,
    indent([hardline, leading ? [hardSpace(style), hardline] : "", fill(broken)]),
    hardline,
    close,
  ]);
  const tags = contents.filter(({ kind }) => kind !== "word");
  const isBroken =
    mustBreak ||
    tags.length > 1 ||
    tags.some(({ kind }) => kind !== "expression") ||
    utils.willBreak(open);
  if (isBroken) return lines;
  const flat = group([open, leading ? " " : "", parts, trailing ? " " : "", close]);
  return conditionalGroup([flat, lines]);
}
