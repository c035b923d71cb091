import { isPreformatted, isVoid } from "../../shared/markup/elements.ts";
import type {
  AttributeValue,
  MarkupElement,
  MarkupNode,
  Matcher,
} from "../../shared/markup/tree.ts";

const LINE_WIDTH = 100;
const MAX_LINE = 240;
/** A longer class list or style would push the other attributes and the text off the line. */
export const MAX_LIST = 48;

/**
 * Spaces other than the plain one, and characters that are controls or draw nothing. A string,
 * because as a literal it would cost milliseconds to load, in test files that never fail.
 */
const INVISIBLE = String.raw`(?! )[\p{Z}\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}]`;
const NAMED: Record<string, string> = { "\u00a0": "&nbsp;", "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** Markup as indented lines, for a reader. Past `maxLines`, a last line says that there is more. */
export function printMarkup(nodes: readonly MarkupNode[], maxLines: number): string {
  return printLines(nodes, maxLines).join("\n");
}

export function printLines(nodes: readonly MarkupNode[], maxLines: number): string[] {
  const lines: string[] = [];
  function printAll(list: readonly MarkupNode[], indent: string, exact: boolean): void {
    let text = "";
    const flush = (): void => {
      const shown = exact ? text : text.replace(/^ +| +$/g, "").replace(/ +/g, " ");
      if (shown) lines.push(indent + clip(shown));
      text = "";
    };
    for (const node of list) {
      if (lines.length > maxLines) return;
      if (node.type !== "element") {
        text += inline([node], exact, MAX_LINE);
        continue;
      }
      flush();
      const whole = inline([node], exact, LINE_WIDTH);
      if (whole.length <= LINE_WIDTH || node.children.length === 0) {
        lines.push(indent + clip(whole));
      } else {
        lines.push(indent + clip(startTag(node)));
        printAll(node.children, `${indent}  `, exact || isPreformatted(node));
        lines.push(`${indent}</${node.name}>`);
      }
    }
    flush();
  }
  printAll(nodes, "", false);
  return lines.length > maxLines ? [...lines.slice(0, maxLines), "…"] : lines;
}

/** An element on one line, cut short if it is long. */
export function summarize(element: MarkupElement): string {
  return clip(inline([element], false, LINE_WIDTH), LINE_WIDTH);
}

/** An element's opening tag, with only the start of a long class list or style. */
export function startTag({ name, attributes }: MarkupElement): string {
  return openTag(
    name,
    Object.entries(attributes).map(([key, value]) => [key, abridge(key, value)]),
  );
}

export function abridge(name: string, value: AttributeValue): AttributeValue {
  if (typeof value !== "string" || value.length <= MAX_LIST) return value;
  if (name === "class") return `${value.trim().split(/\s+/, 2).join(" ")} …`;
  return name === "style" ? `${clip(value.split(";", 1)[0]!, MAX_LIST)}; …` : value;
}

export function openTag(name: string, attributes: [string, AttributeValue][]): string {
  const printed = attributes.map(([key, value]) => ` ${printAttribute(key, value)}`);
  return `<${name}${printed.join("")}>`;
}

export function printAttribute(name: string, value: AttributeValue): string {
  if (typeof value !== "string") return `${name}={${value && describeMatcher(value)}}`;
  return value === "" ? name : `${name}="${spellOut(value).replaceAll('"', "&quot;")}"`;
}

export function describeText(parts: readonly (string | Matcher)[]): string {
  return parts
    .map((part) => (typeof part === "string" ? part : `{${describeMatcher(part)}}`))
    .join("");
}

export function describeMatcher(matcher: Matcher): string {
  const { sample, toAsymmetricMatcher } = matcher as {
    sample?: unknown;
    toAsymmetricMatcher?: () => string;
  };
  if (toAsymmetricMatcher) return toAsymmetricMatcher.call(matcher);
  const name = String(matcher) === "[object Object]" ? "a matcher" : String(matcher);
  if (sample === undefined) return name;
  return `${name} ${typeof sample === "string" ? JSON.stringify(sample) : String(sample)}`;
}

/** Makes invisible characters visible, which also keeps escape codes out of the terminal. */
export function spellOut(text: string): string {
  if (!/[^ -~]|&/.test(text)) return text;
  // An entity that stands in the text must not look like a character that was spelt out.
  return text.replace(/&(?=#?\w+;)/g, "&amp;").replace(new RegExp(INVISIBLE, "gu"), (character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return NAMED[character] ?? `&#x${code};`;
  });
}

/** Text as it stands between tags. */
export function printText(text: string): string {
  return spellOut(text).replaceAll("<", "&lt;");
}

export function clip(text: string, width = MAX_LINE): string {
  return text.length > width
    ? `${text.slice(0, width - 1).replace(/[\uD800-\uDBFF]$/, "")}…`
    : text;
}

/** Stops soon after `width`, so that a huge subtree costs no more than a small one. */
function inline(nodes: readonly MarkupNode[], exact: boolean, width: number): string {
  let line = "";
  for (const node of nodes) {
    if (line.length > width) break;
    if (node.type === "matcher") {
      line += describeText([node.matcher]);
    } else if (node.type === "text") {
      const text = exact ? node.text : node.text.replace(/[ \t\n\f\r]+/g, " ");
      line += printText(text.slice(0, MAX_LINE + 1));
    } else {
      line += startTag(node);
      if (isVoid(node) && node.children.length === 0) continue;
      line += `${inline(node.children, exact || isPreformatted(node), width - line.length)}</${node.name}>`;
    }
  }
  return line;
}
