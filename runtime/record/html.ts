// Prints a draft as HTML. A line break there matches a space or none, so lines break only where
// white space means nothing.
import { displayOf, isPreformatted, isVoid } from "../shared/markup/elements.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Line } from "../shared/recording.ts";
import { flatten, type Draft, type DraftElement } from "./tree.ts";

/** HTML decodes no entities in these. */
const RAW_TEXT = /^(?:iframe|noembed|noframes|noscript|plaintext|script|style|xmp)$/;
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\u00a0": "&nbsp;",
  // At the start of the string, it would be read as a byte-order mark.
  "\ufeff": "&#65279;",
};

/** @param written The HTML that it replaces. Each comment stays in front of the next element that does. */
export function htmlLines(drafts: readonly Draft[], written: readonly MarkupNode[]): Line[] {
  const staying = new Set(flatten(drafts).map(({ was }) => was));
  const commentsBefore = new Map<MarkupNode | undefined, string>();
  let comments = "";
  for (const node of flatten(written)) {
    if (node.type === "text") comments += node.comment ?? "";
    else if (comments && staying.has(node)) {
      commentsBefore.set(node, comments);
      comments = "";
    }
  }

  const lines: Line[] = [{ depth: 1, html: "" }];
  const write = (html: string): string => (lines.at(-1)!.html += html);
  const breakLine = (depth: number): unknown => depth > 0 && lines.push({ depth, html: "" });

  /** @param depth It is 0 inside an element that stays on one line. */
  function writeAll(children: readonly Draft[], depth: number, isRaw: boolean): void {
    const list = children.filter((child) => child.type !== "text" || textOf(child));
    for (const [index, child] of list.entries()) {
      if (index > 0 && (isBlock(list[index - 1]!) || isBlock(child))) breakLine(depth);
      if (child.type === "element") writeElement(child, depth);
      else write(isRaw ? textOf(child) : encode(textOf(child), /[&<>\r\u00a0\ufeff]/g));
    }
  }

  function writeElement(element: DraftElement, depth: number): void {
    const { name, namespace, attributes, children, was } = element;
    write(commentsBefore.get(was) ?? "");
    if (commentsBefore.has(was) && isBlock(element)) breakLine(depth);
    const spelled = Object.entries(attributes).map(([key, value]) =>
      value ? ` ${key}="${encode(String(value), /[&"\r\u00a0]/g)}"` : ` ${key}`,
    );
    write(`<${name}${spelled.join("")}>`);
    if (isVoid(element)) return;
    // The parser drops a first line break in these.
    if (/^(?:pre|textarea|listing)$/.test(name) && textOf(children[0])[0] === "\n") write("\n");
    const inner = depth > 0 && spansLines(element) ? depth + 1 : 0;
    breakLine(inner);
    writeAll(children, inner, namespace === "html" && RAW_TEXT.test(name));
    breakLine(inner - 1);
    write(`</${name}>`);
  }

  writeAll(drafts, 1, false);
  write(comments);
  return lines;
}

/** The line breaks of a text that stays are its old layout. */
function textOf(draft: Draft | undefined): string {
  if (draft?.type !== "text") return "";
  const lines = draft.layout ? draft.text.split(/[ \t]*[\r\n]\s*/) : [draft.text];
  return lines.filter(Boolean).join(" ");
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character]!);
}

function isBlock(draft: Draft): boolean {
  return draft.type === "element" && displayOf(draft) === "block";
}

function spansLines(element: DraftElement): boolean {
  const { name, attributes, children } = element;
  const keepsSpaces = isPreformatted(element) || "diff:whitespace" in attributes;
  const isRoomy = isBlock(element) || name === "svg" || children.every(isBlock);
  return children.some(({ type }) => type === "element") && isRoomy && !keepsSpaces;
}
