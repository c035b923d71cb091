// Lays out JSX children by Prettier's rules, so that formatting the file changes nothing.
import { builders, utils } from "prettier/doc";
import type { Doc } from "./layout.ts";
import { ENTITY, stringLiteral, UNSEEN } from "./literals.ts";
import type { Style } from "./style.ts";

const { conditionalGroup, fill, group, hardline, ifBreak, indent, line, softline } = builders;

type Content = (
  { kind: "word"; doc: string } | { kind: "element" | "empty element" | "expression"; doc: Doc }
) & {
  /** Set in a list that is laid out by hand. Between two such, the line breaks stay as they are. */
  isPinned?: boolean;
};

/** What stands between two tags. The line breaks are those that are written there. */
export type Item = Content | { kind: "space" | "line break" | "blank line" };

/** The kinds of the items that stand between two contents. */
type Gap = Set<Item["kind"]>;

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

/** Where an element's children go: on the line of its tags, there only if they fit, or below them. */
export type Wrap = "never" | "if too long" | "as Prettier does" | "always";

/** An element with children. */
export function enclose(
  [open, close]: [Doc, Doc],
  items: readonly Item[],
  style: Style,
  wrap: Wrap = "as Prettier does",
): Doc {
  const { contents, gaps } = splitGaps(items, style);
  const [leading, trailing] = [gaps[0]!.has("space"), gaps.at(-1)!.has("space")];
  if (contents.length === 0) return [open, leading ? " " : "", close];
  const parts = contents.flatMap((content, index) =>
    index === 0
      ? [content.doc]
      : [separator(contents[index - 1]!, gaps[index]!, content, style), content.doc],
  );
  const broken = [...parts.slice(0, -1), [parts.at(-1)!, trailing ? hardSpace(style) : ""]];
  const lines = group([
    open,
    indent([hardline, leading ? [hardSpace(style), hardline] : "", fill(broken)]),
    hardline,
    close,
  ]);
  const tags = contents.filter(({ kind }) => kind !== "word");
  const hasTags = tags.length > 1 || tags.some(({ kind }) => kind !== "expression");
  if (wrap === "always" || (wrap === "as Prettier does" && hasTags)) return lines;
  const spaced = contents.map(({ doc }, index) => [gaps[index]!.has("space") ? " " : "", doc]);
  const flat = group([open, spaced, trailing ? " " : "", close]);
  if (wrap === "never") return flat;
  return utils.willBreak(flat) ? lines : conditionalGroup([flat, lines]);
}

/** `gaps[i]` stands before `contents[i]`, and the last gap behind them all. */
function splitGaps(items: readonly Item[], style: Style): { contents: Content[]; gaps: Gap[] } {
  const [contents, gaps]: [Content[], Gap[]] = [[], [new Set()]];
  const add = (content: Content): void => {
    contents.push(content);
    gaps.push(new Set());
  };
  for (const item of items) {
    const [last, gap] = [contents.at(-1), gaps.at(-1)!];
    if (item.kind === "space" && gap.delete("space")) {
      // A formatter would make one space of two.
      add({ kind: "expression", doc: braces(stringLiteral("  ", style.quote)) });
    } else if (item.kind === "word" && last?.kind === "word" && !gap.has("space")) {
      contents[contents.length - 1] = { ...last, doc: last.doc + item.doc };
      gap.clear();
    } else if ("doc" in item) add(item);
    else gap.add(item.kind);
  }
  return { contents, gaps };
}

function separator(left: Content, gap: Gap, right: Content, style: Style): Doc {
  const areWords = left.kind === "word" && right.kind === "word";
  if (left.isPinned && right.isPinned && !gap.has("blank line")) {
    if (!gap.has("line break")) return gap.has("space") ? " " : "";
    return [gap.has("space") && !areWords ? hardSpace(style) : "", hardline];
  }
  if (areWords) return line;
  if (gap.has("space")) return ifBreak([hardSpace(style), softline], " ");
  if (gap.has("blank line")) return [hardline, hardline];
  const [word, other] = left.kind === "word" ? [left, right] : [right, left];
  if (word.kind !== "word") return hardline;
  const standsApart = other.kind === "empty element" || gap.has("line break");
  return standsApart && word.doc.length > 1 ? hardline : softline;
}

/** A space that survives at the end of a line. */
function hardSpace(style: Style): string {
  return `{${style.quote} ${style.quote}}`;
}
