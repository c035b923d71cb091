import { builders } from "prettier/doc";
import { displayOf, isPreformatted, isVoid } from "../../../runtime/shared/markup/elements.ts";
import type { NewElement, Piece } from "../../../runtime/shared/recording.ts";
import type { Doc } from "../layout.ts";
import { escapeText } from "../literals.ts";
import type { Comments } from "./read.ts";

const { hardline, indent } = builders;

/** HTML decodes no entities in these. */
const RAW_TEXT = /^(?:iframe|noembed|noframes|noscript|plaintext|script|style|xmp)$/;
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\u00a0": "&nbsp;",
};

/** The pieces as HTML on one line. */
export function toHtml(pieces: readonly Piece[], parent?: NewElement, comments?: Comments): string {
  return pieces
    .map((piece) => commentBefore(piece, comments) + pieceHtml(piece, parent, comments))
    .join("");
}

/** The pieces as a template literal, with line breaks only where whitespace does not matter. */
export function htmlTemplate(pieces: readonly Piece[], comments?: Comments): Doc {
  const rest = escapeTemplate(comments?.rest ?? "");
  if (pieces.length === 0) return ["`", rest, "`"];
  if (!canBreakAround(pieces))
    return ["`", escapeTemplate(toHtml(pieces, undefined, comments)), rest, "`"];
  return ["`", indent([hardline, lines(pieces, undefined, comments), rest]), hardline, "`"];
}

function pieceHtml(piece: Piece, parent: NewElement | undefined, comments?: Comments): string {
  if (piece.type === "kept") return "";
  if (piece.type === "text") {
    const isRaw = parent?.namespace === "html" && RAW_TEXT.test(parent.name);
    return isRaw ? piece.text : piece.text.replace(/[&<>\r\u00a0]/g, (c) => ENTITIES[c]!);
  }
  const open = openingTag(piece);
  if (isVoid(piece)) return open;
  const content = toHtml(piece.children, piece, comments);
  // The parser drops a first line break in these.
  const spare = /^(?:pre|textarea|listing)$/.test(piece.name) && content[0] === "\n" ? "\n" : "";
  return `${open}${spare}${content}</${piece.name}>`;
}

function commentBefore(piece: Piece, comments?: Comments): string {
  return (piece.type === "element" && comments?.before.get(piece.was ?? -1)) || "";
}

function openingTag({ name, attributes }: NewElement): string {
  const texts = attributes.map(([key, value]) =>
    !value ? ` ${key}` : ` ${key}="${value.replace(/[&"\r\u00a0]/g, (c) => ENTITIES[c]!)}"`,
  );
  return `<${name}${texts.join("")}>`;
}

function lines(pieces: readonly Piece[], parent?: NewElement, comments?: Comments): Doc {
  return pieces.map((piece, index) => {
    const previous = pieces[index - 1];
    const comment = escapeTemplate(commentBefore(piece, comments));
    const lead = [
      previous && (isBlock(previous) || isBlock(piece)) ? hardline : "",
      comment,
      comment && isBlock(piece) ? hardline : "",
    ];
    const opens =
      piece.type === "element" &&
      piece.children.some(({ type }) => type === "element") &&
      (isBlock(piece) || piece.name === "svg" || piece.children.every(isBlock)) &&
      !keepsSpaces(piece);
    if (!opens) return [lead, escapeTemplate(pieceHtml(piece, parent, comments))];
    const open = escapeTemplate(openingTag(piece));
    const close = escapeTemplate(`</${piece.name}>`);
    return [
      lead,
      open,
      indent([hardline, lines(piece.children, piece, comments)]),
      hardline,
      close,
    ];
  });
}

function isBlock(piece: Piece): boolean {
  return piece.type === "element" && displayOf(piece) === "block";
}

function keepsSpaces(element: NewElement): boolean {
  return (
    isPreformatted(element) || element.attributes.some(([name]) => /^diff:whitespace$/i.test(name))
  );
}

function canBreakAround(pieces: readonly Piece[]): boolean {
  return pieces[0]?.type === "element" && pieces.at(-1)?.type === "element";
}

function escapeTemplate(text: string): string {
  return escapeText(text).replace(/`|\$(?=\{)/g, "\\$&");
}
