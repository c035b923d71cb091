// Whitespace is taken out of the text and kept as a gap in front of each node. A space at the edge
// of an inline element moves out of it, so `a<b> c</b>` and `a <b>c</b>` have the same gaps.
import type { WhitespaceMode } from "../../shared/markup/directives.ts";
import { displayOf } from "../../shared/markup/elements.ts";
import type { NormalElement, NormalNode, NormalText } from "./normal-tree.ts";

/** A child as it is compared. */
export interface Item {
  /** A text has its whitespace as the mode leaves it. */
  node: NormalNode;
  /** What stands between it and the content before it: a set of the bits below. */
  gap: number;
}

// Where a space was found: at the end of the previous element, between the two, or inside this one.
const SPACE_BEFORE = 1;
const SPACE_BETWEEN = 2;
const SPACE_INSIDE = 4;
const SPACE = SPACE_BEFORE | SPACE_BETWEEN | SPACE_INSIDE;
// A directive on that element leaves a space at its edge free.
const FREE_BEFORE = 8;
const FREE_INSIDE = 16;
const FREE = FREE_BEFORE | FREE_INSIDE;
/** A line break in expected HTML, which matches a space or none. */
const LAYOUT = 32;
/** The start of a line, where whitespace means nothing. */
export const EDGE = 64;

interface Flow {
  items: Item[];
  /** The gaps before the first content and after the last. */
  lead: number;
  trail: number;
}

const UNTIDY = /^ | $| {2}|[\t\n\f\r]/;

const flows = new WeakMap<NormalNode[], Flow>();

/** The nodes of a list that count under a whitespace mode. */
export function itemsOf(content: NormalNode[], mode: WhitespaceMode): Item[] {
  if (content.length === 0) return [];
  if (mode === "normalize") return flowOf(content).items;
  return content.flatMap((node) => {
    const kept = node.type === "text" && mode !== "preserve" ? trim(node) : node;
    return kept ? [{ node: kept, gap: EDGE }] : [];
  });
}

export function hasSpace({ gap }: Item): boolean {
  return (gap & EDGE) === 0 && (gap & SPACE) !== 0;
}

export function sameGap({ gap: expected }: Item, { gap: actual }: Item): boolean {
  if ((expected | actual) & EDGE) return true;
  if (expected & SPACE) return (actual & SPACE) !== 0;
  if (expected & LAYOUT) return true;
  const free = (expected & FREE_BEFORE && SPACE_BEFORE) | (expected & FREE_INSIDE && SPACE_INSIDE);
  return (actual & SPACE & ~free) === 0;
}

function flowOf(content: NormalNode[]): Flow {
  const only = content.length === 1 ? content[0] : undefined;
  // Most lists are one tidy text, which is quicker to read again than to remember.
  if (only?.type === "text" && isTidy(only)) {
    return { items: [{ node: only, gap: EDGE }], lead: 0, trail: 0 };
  }
  let flow = flows.get(content);
  if (!flow) flows.set(content, (flow = layOut(content)));
  return flow;
}

function isTidy({ parts }: NormalText): boolean {
  return parts.length === 1 && typeof parts[0] === "string" && !UNTIDY.test(parts[0]);
}

function layOut(content: NormalNode[]): Flow {
  const items: Item[] = [];
  let lead: number | undefined;
  let pending = 0;
  const place = (node: NormalNode, before: number, after: number): void => {
    items.push({ node, gap: lead === undefined ? EDGE : pending | before });
    lead ??= pending | before;
    pending = after;
  };

  for (const node of content) {
    if (node.type === "text") {
      const [before, after] = edgesOfText(node);
      const trimmed = trim(node);
      if (trimmed) place(collapse(trimmed), before, after);
      else pending |= before;
      continue;
    }
    const display = displayOf(node);
    if (display === "none") items.push({ node, gap: EDGE });
    else if (display === "block") place(node, EDGE, EDGE);
    else if (display === "box") place(node, 0, 0);
    else place(node, ...edgesOfInline(node));
  }
  return { items, lead: lead ?? pending, trail: lead === undefined ? 0 : pending };
}

function edgesOfInline({ content, directives }: NormalElement): [number, number] {
  const { ignoreChildren, whitespace = "normalize" } = directives;
  if (ignoreChildren || whitespace !== "normalize") return [FREE_INSIDE, FREE_BEFORE];
  const flow = flowOf(content);
  const moveOut = (gap: number, space: number, free: number): number =>
    (gap & SPACE && space) | (gap & FREE && free) | (gap & (LAYOUT | EDGE));
  return [
    moveOut(flow.lead, SPACE_INSIDE, FREE_INSIDE),
    moveOut(flow.trail, SPACE_BEFORE, FREE_BEFORE),
  ];
}

function edgesOfText({ parts, raw }: NormalText): [number, number] {
  const layout = raw.every((node) => node.type === "text" && node.layout);
  const gapOf = (run: string): number => {
    if (run === "") return 0;
    return layout && /[\n\r]/.test(run) ? LAYOUT : SPACE_BETWEEN;
  };
  const [first, last] = [parts[0], parts.at(-1)];
  return [
    typeof first === "string" ? gapOf(first.slice(0, contentStart(first))) : 0,
    typeof last === "string" ? gapOf(last.slice(contentEnd(last))) : 0,
  ];
}

function trim(text: NormalText): NormalText | undefined {
  const last = text.parts.length - 1;
  const parts = text.parts
    .map((part, index) => {
      if (typeof part !== "string") return part;
      return part.slice(
        index ? 0 : contentStart(part),
        index < last ? undefined : contentEnd(part),
      );
    })
    .filter((part) => part !== "");
  return parts.length > 0 ? { type: "text", raw: text.raw, parts } : undefined;
}

function collapse({ raw, parts }: NormalText): NormalText {
  const single = parts.map((part) =>
    typeof part === "string" ? part.replace(/[ \t\n\f\r]+/g, " ") : part,
  );
  return { type: "text", raw, parts: single };
}

// Loops, because String's trim() takes Unicode spaces too and /\s+$/ takes quadratic time.
function contentStart(text: string): number {
  let index = 0;
  while (index < text.length && " \t\n\f\r".includes(text[index]!)) index++;
  return index;
}

function contentEnd(text: string): number {
  let index = text.length;
  while (index > 0 && " \t\n\f\r".includes(text[index - 1]!)) index--;
  return index;
}
