import type { MarkupNode } from "../shared/markup/tree.ts";
import type { Pairing } from "../markup/compare/difference.ts";
import { sameText, type Scope } from "../markup/compare/scope.ts";
import { textOf, type NormalText } from "../markup/normalize/normal-tree.ts";
import type { Context } from "./draft.ts";
import type { Draft } from "./tree.ts";

type DraftText = Extract<Draft, { type: "text" }>;

/** Past this many nodes between the two ends that hold, the middle is said afresh. */
const MAX_SOUGHT = 40;
const WORD = /[\p{L}\p{N}]/u;

/** Drafts a text. Its edges keep the spaces that are written there. */
export function draftText(
  { expected, actual }: Partial<Pairing>,
  scope: Scope,
  { isHtml, losses }: Context,
): Draft[] {
  const text = textOf(actual!.node as NormalText);
  const written = expected?.node as NormalText | undefined;
  const isLost = ({ was }: Draft): boolean => losses.of(was).size > 0;
  const holds = written && sameText(written, text, scope) && !written.raw.some(isLost);
  if (holds && !isHtml) return written.raw;
  const isExact = scope.whitespace === "preserve";
  // Exact text reads better as one string than cut around a word that it shares with the old.
  if (!written || isHtml || (isExact && written.raw.length === 1)) {
    return [{ type: "text", text: holds ? textOf(written) : text }];
  }
  const [lead, trail] = ([0, -1] as const).map((edge) => {
    const node = written.raw.at(edge)!;
    return !isExact && node.type === "text" && /[ \t\n\f\r]/.test(node.text.at(edge)!) ? " " : "";
  });
  return mergeText(written.raw, `${lead}${text}${trail}`, scope.whitespace === "normalize");
}

/** Says a text with as many of the written nodes as it still contains: `Hi {name}!` keeps `name`. */
function mergeText(nodes: readonly MarkupNode[], text: string, collapses: boolean): DraftText[] {
  const written = nodes
    .filter((node) => node.type === "text")
    .map((node) => (collapses ? { ...node, text: node.text.replace(/[ \t\n\f\r]+/g, " ") } : node));
  // A `{count}` of 1 is not a part of 12.
  const isEdge = (at: number): boolean =>
    !WORD.test(text[at - 1] ?? "") || !WORD.test(text[at] ?? "");
  const standsAt = (part: DraftText, at: number, end: number): boolean =>
    at + part.text.length <= end &&
    text.startsWith(part.text, at) &&
    isEdge(at) &&
    isEdge(at + part.text.length);

  function merge(parts: readonly DraftText[], start: number, end: number): DraftText[] {
    let [first, last] = [0, parts.length];
    for (; first < last && standsAt(parts[first]!, start, end); first++)
      start += parts[first]!.text.length;
    for (; first < last; last--) {
      const at = end - parts[last - 1]!.text.length;
      if (at < start || !standsAt(parts[last - 1]!, at, end)) break;
      end = at;
    }
    return [
      ...parts.slice(0, first),
      ...search(parts.slice(first, last), start, end),
      ...parts.slice(last),
    ];
  }

  function search(parts: readonly DraftText[], start: number, end: number): DraftText[] {
    const longestFirst =
      parts.length > MAX_SOUGHT ? [] : parts.toSorted((a, b) => b.text.length - a.text.length);
    for (const part of longestFirst.filter((each) => each.text.trim() !== "")) {
      let at = text.indexOf(part.text, start);
      while (at >= 0 && at < end && !standsAt(part, at, end)) at = text.indexOf(part.text, at + 1);
      if (at < 0 || at >= end) continue;
      const index = parts.indexOf(part);
      const after = merge(parts.slice(index + 1), at + part.text.length, end);
      return [...merge(parts.slice(0, index), start, at), part, ...after];
    }
    return start < end ? [{ type: "text", text: text.slice(start, end) }] : [];
  }

  return merge(written, 0, text.length);
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
